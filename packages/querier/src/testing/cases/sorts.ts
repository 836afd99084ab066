import type { Model } from '@rxrepo/data';
import { fail, skip, type Case, type Context } from '../case.js';
import { expectEqual, expectRows, show } from '../expect.js';
import { columnsOf, isOrdered, isScalar, keysOf, onesOf, valuesOf } from '../fields.js';
import { identitiesOf, labelOf, type Row } from '../row.js';
import { Sample, orderOf } from '../sample.js';

interface SortKey {
  readonly path: string;
  readonly dir: 'asc' | 'desc';
}

/** How many of the rows that follow each row it is compared with. Some pairs have no order that all servers share. */
const REACH = 20;

/** Expects a sorted list, and gives its identities. Nulls and ties are judged only if the dialect is `ordered`. */
export async function expectSorted({ server }: Context, sample: Sample, sort: readonly SortKey[]): Promise<string[]> {
  const { model } = sample;
  const { ordered } = server.tap.dialect;
  const what = `${model.type}.findAll(${show({ sort })})`;
  const identities = sample.identitiesIn(await server.client().findAll(model, { sort }, keysOf(model)));
  expectRows(what, identities, identitiesOf(sample.rows));

  const ties: SortKey[] = ordered ? keysOf(model).map((path) => ({ path, dir: 'asc' })) : [];
  const keys = [...sort, ...ties].map(({ path, dir }) => ({ path: sample.fieldsAt(path.split('.')), dir }));
  const valuesOfRow = (row: Row): unknown[] => keys.map(({ path }) => sample.valuesAt(row, path)[0]);
  const compare = (left: unknown[], right: unknown[]): number | undefined => {
    for (const [index, { path, dir }] of keys.entries()) {
      const [a, b, field] = [left[index], right[index], path.at(-1)!];
      if (a === null && b === null) continue;
      const nulls = ordered ? (a === null ? 1 : -1) : undefined;
      const order = a === null || b === null ? nulls : orderOf(path.at(-2)?.target ?? model, field, a, b);
      // Dates that are equal here may differ in digits that a model does not hold.
      if (order === 0 && (a === null || field.kind !== 'date')) continue;
      return order ? order * (dir === 'asc' ? 1 : -1) : undefined;
    }
    return 0;
  };

  const byIdentity = new Map(sample.rows.map((row) => [row.identity, row]));
  const rows = identities.map((identity) => byIdentity.get(identity)!);
  const values = rows.map(valuesOfRow);
  const describe = (index: number): string =>
    `${labelOf(rows[index]!)} with ${show(values[index]!.slice(0, sort.length))}`;
  let judged = false;
  for (const [index, left] of values.entries()) {
    for (const [step, right] of values.slice(index + 1, index + 1 + REACH).entries()) {
      const order = compare(left, right);
      if (order === 1) fail(`${what}: expected ${describe(index + 1 + step)} before ${describe(index)}, got it after.`);
      judged ||= order === -1;
    }
  }
  return judged ? identities : skip('No two rows have an order that all servers share.');
}

/** For values whose order is the server's own: equal ones stand together, and the two directions mirror each other. */
async function expectMirrored({ server }: Context, sample: Sample, path: string): Promise<void> {
  const runs: string[][] = [];
  for (const dir of ['asc', 'desc']) {
    const page = await server.client().findAll(sample.model, { sort: path, dir }, [path]);
    expectRows(`Sorted by ${path}`, sample.identitiesIn(page), identitiesOf(sample.rows));
    const values = page.result.flatMap((instance) => (instance[path] === null ? [] : show(instance[path])));
    runs.push(values.filter((value, index) => value !== values[index - 1]));
  }
  const [up, down] = runs as [string[], string[]];
  if (new Set(up).size < 2) skip(`No two rows differ in ${path}.`);
  expectEqual(`The runs of equal values, sorted by ${path}`, up, [...new Set(up)]);
  expectEqual(`The descending order of ${path}`, down, up.reverse());
}

export function* sortCases(model: Model.Type): Iterable<Case> {
  for (const field of columnsOf(model).filter(isScalar)) {
    yield [
      `by ${field.name}`,
      async (context) => {
        const sample = await Sample.of(context, model);
        if (field.kind !== 'boolean' && !isOrdered(model, field)) return expectMirrored(context, sample, field.name);
        for (const dir of ['asc', 'desc'] as const) await expectSorted(context, sample, [{ path: field.name, dir }]);
      },
    ];
  }

  const tied = columnsOf(model).find(({ kind }) => kind === 'boolean') ?? onesOf(model).find(({ key }) => key)?.key;
  const distinct = valuesOf(model).find((field) => isOrdered(model, field));
  if (tied && distinct) {
    yield [
      `by ${tied.name}, then ${distinct.name}`,
      async (context) => {
        const sample = await Sample.of(context, model);
        for (const dir of ['asc', 'desc'] as const) {
          await expectSorted(context, sample, [
            { path: tied.name, dir: 'desc' },
            { path: distinct.name, dir },
          ]);
        }
      },
    ];
  }

  for (const { name, target } of onesOf(model)) {
    const field = valuesOf(target).find((each) => isOrdered(target, each));
    if (!field) continue;
    const path = `${name}.${field.name}`;
    yield [
      `by ${path}`,
      async (context) => {
        const sample = await Sample.of(context, model, target);
        for (const dir of ['asc', 'desc'] as const) await expectSorted(context, sample, [{ path, dir }]);
      },
    ];
  }
}
