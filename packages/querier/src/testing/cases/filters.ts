import type { Field, Model } from '@rxrepo/data';
import { isRefusal, skip, type Case } from '../case.js';
import { show } from '../expect.js';
import {
  columnsOf,
  identifies,
  isOrdered,
  isPlain,
  isProse,
  isRequired,
  isScalar,
  isServers,
  valuesOf,
} from '../fields.js';
import type { Conditions } from '../oracle.js';
import type { Row } from '../row.js';
import { Sample, orderOf } from '../sample.js';
import { FALSY } from '../values.js';

type Where = NonNullable<Conditions['where']>;

/** The comparisons of one field with its values, given in order. */
function testsOf(model: Model.Type, field: Field): Record<string, (values: readonly unknown[]) => unknown> {
  const middle = (values: readonly unknown[]): unknown => values[values.length >> 1];
  const two = (values: readonly unknown[]): unknown[] => [...new Set([values[0], values[(values.length - 1) >> 1]])];
  const single = ['eq', 'ne', ...(isOrdered(model, field) ? ['gt', 'gte', 'lt', 'lte'] : [])];
  return {
    ...Object.fromEntries(single.map((name) => [name, (values: readonly unknown[]) => ({ [name]: middle(values) })])),
    in: (values) => ({ in: two(values) }),
    notIn: (values) => ({ notIn: two(values) }),
    ...(isOrdered(model, field) && { 'gt and lt': (values) => ({ gt: values[0], lt: values.at(-1) }) }),
  };
}

/** Whether it is up to the server how a row compares: by its collation, or by digits that a model does not hold. */
function isOpen(model: Model.Type, field: Field, test: object, own: boolean): (row: Row) => boolean {
  const ranges = Object.keys(test).some((operator) => /^[gl]te?$/.test(operator));
  const rounded = !own && ['date', 'number', 'decimal'].includes(field.kind);
  return ({ values: { [field.name]: stored } }) =>
    stored !== null &&
    Object.values(test)
      .flat()
      .map((given) => orderOf(model, field, stored, given))
      .some((order) => (order === undefined ? ranges : order === 0 && rounded));
}

function* fieldCases(model: Model.Type, field: Field): Iterable<Case> {
  const { name } = field;
  for (const [operator, testOf] of Object.entries(isScalar(field) ? testsOf(model, field) : {})) {
    yield [
      `${name} ${operator}`,
      async (context) => {
        const sample = await Sample.of(context, model);
        const test = testOf(sample.probes(name)) as object;
        const own = context.factories.of(model).kept.some(({ sent }) => name in sent);
        await sample.expectMatches({ where: { [name]: test } }, isOpen(model, field, test, own));
      },
    ];
  }
  // Many servers and templates take such a value for none, and drop the condition.
  const falsy = isScalar(field) && (field.kind !== 'string' || isProse(model, field)) ? FALSY[field.kind] : undefined;
  for (const operator of falsy === undefined ? [] : ['eq', 'ne']) {
    yield [
      `${name} ${operator} ${show(falsy)}`,
      async (context) => {
        const sample = await Sample.of(context, model);
        await sample.expectMatches({ where: { [name]: { [operator]: falsy } } }).catch((error: unknown) => {
          // A field that needs `values` may not hold this one at all, as a date that is shown as text.
          if (!isRefusal(error) || !context.factories.of(model).values.isGiven(field)) throw error;
          skip(`${show(falsy)} is no value of ${name}. ${error.message}`);
        });
      },
    ];
  }
  if (!identifies(model, field) && !field.required && !field.target) {
    for (const [label, test] of Object.entries({ 'is null': { eq: null }, 'is not null': { ne: null } })) {
      yield [
        `${name} ${label}`,
        async (context) => (await Sample.of(context, model)).expectMatches({ where: { [name]: test } }),
      ];
    }
  }
  if (!isProse(model, field)) return;
  for (const operator of ['like', 'contains']) {
    yield [
      `${name} ${operator}, in any case`,
      async (context) => {
        const sample = await Sample.of(context, model);
        const part = /(?<=.)[a-z]{2,}/i.exec(sample.middle(name) as string)?.[0] ?? skip(`${name} has no letters.`);
        const other = part === part.toUpperCase() ? part.toLowerCase() : part.toUpperCase();
        await sample.expectMatches({ where: { [name]: { [operator]: other } } });
      },
    ];
  }
}

/** Ways to combine tests of two fields. `a` and `b` hold for one row, and `c`, on the field of `b`, for another. */
const combinations: Record<string, (a: Where, b: Where, c: Where) => Where[]> = {
  'two fields': (a, b, c) => [
    { ...a, ...b },
    { ...a, ...c },
  ],
  'and on one field': (_, b, c) => [{ and: [b, c] }, { and: [b, b] }],
  'or on one field': (_, b, c) => [{ or: [b, c] }],
  'or on two fields': (a, _, c) => [{ or: [a, c] }],
  'or beside a field': (a, b, c) => [{ ...a, or: [b, c] }],
  'two ors': (a, b, c) => [{ and: [{ or: [a, c] }, { or: [b, { and: [a, c] }] }] }],
  'and inside or': (a, b, c) => [{ or: [{ ...a, ...b }, c] }, { or: [{ ...a, ...c }, c] }],
  not: (a) => [{ not: a }],
  'not over and': (a, b) => [{ not: { ...a, ...b } }],
  'not over or': (a, _, c) => [{ not: { or: [a, c] } }],
};

export function* filterCases(model: Model.Type): Iterable<Case> {
  for (const field of columnsOf(model)) yield* fieldCases(model, field);

  const plain = [...new Set([...valuesOf(model), ...columnsOf(model)])].filter(
    (field) => isPlain(field) && !isServers(field),
  );
  if (!plain.length) return;

  /** Two fields, two rows that have values in both and differ in the second, and the tests for those values. */
  const testsIn = ({ rows }: Sample): [Where, Where, Where] => {
    const varies = ({ name }: Field): boolean => new Set(rows.flatMap(({ values }) => values[name] ?? [])).size > 1;
    const [first, second] = [...plain.filter(varies), ...model.keyFields].map(({ name }) => name) as [string, string?];
    const full = second ? rows.filter(({ values }) => values[first] !== null && values[second] !== null) : [];
    const row = full.at(-1)?.values;
    const other = full.find(({ values }) => values[second!] !== row![second!])?.values;
    if (!row || !other || first === second) skip('No two rows differ in two fields of text or whole numbers.');
    return [{ [first]: row[first] }, { [second!]: row[second!] }, { [second!]: other[second!] }];
  };
  for (const [name, combine] of Object.entries(combinations)) {
    yield [
      name,
      async (context) => {
        const sample = await Sample.of(context, model);
        for (const where of combine(...testsIn(sample))) await sample.expectMatches({ where });
      },
    ];
  }

  const { name } = plain.find((field) => !isRequired(model, field)) ?? plain[0]!;
  yield [
    `${name} in a list with null`,
    async (context) => {
      const sample = await Sample.of(context, model);
      await sample.expectMatches({ where: { [name]: { in: [sample.middle(name), null] } } });
    },
  ];
}
