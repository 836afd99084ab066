import { UnsupportedError, type Dialect, type Field, type Model } from '@rxrepo/data';
import { reasonOf } from '../terminal.js';
import { keySelection, listRequest, type Probe } from './probe.js';
import { rehearse } from './rehearse.js';
import { linkTo, rowOf } from './samples.js';

const operators = [
  'eq',
  'ne',
  'gt',
  'gte',
  'lt',
  'lte',
  'in',
  'notIn',
  'like',
  'notLike',
  'isNull',
  'notNull',
] as const;

/** What is tried, in words, and how. */
type Attempt = readonly [what: string, steps: () => Dialect.Steps<unknown>];

function testsOf(path: readonly Field[]): Dialect.Test[] {
  const field = path.at(-1)!;
  const sample = rowOf([field])[field.wire];
  return operators.flatMap((operator): Dialect.Test[] => {
    if (/like/i.test(operator) && field.kind !== 'string') return [];
    const value = /null/i.test(operator) ? undefined : /^(in|notIn)$/.test(operator) ? [sample] : sample;
    return [{ kind: 'test', path, operator, value }];
  });
}

function* attemptsOn(dialect: Dialect, model: Model.Type, sound: readonly Field[]): Generator<Attempt, void, void> {
  const selection = keySelection(model);
  const list = (more: Partial<Dialect.FindAll>) => () =>
    dialect.findAll({ ...listRequest(model, selection), limit: 1, ...more });
  const id = rowOf(model.keyFields);
  const update = (link: Dialect.Write['links'][number]) => () =>
    dialect.save({ kind: 'saveOne', model, selection, writes: [{ id, data: {}, links: [link] }] });
  const tests: Dialect.Test[] = [];
  for (const field of sound) {
    const keys = field.target?.keyFields ?? [];
    if (!keys.length && (field.fields ?? field.item ?? field.kind === 'json')) continue;
    const path = [field, ...keys.slice(0, 1)];
    for (const test of testsOf(path)) {
      yield [`a filter by ${field.name}`, list({ condition: test })];
      if (test.operator === 'eq') tests.push(test);
      if (test.operator === 'eq' && field.kind === 'many')
        yield [`a filter by ${field.name}`, list({ condition: { kind: 'none', test } })];
    }
    for (const dir of field.kind === 'many' ? [] : (['asc', 'desc'] as const)) {
      yield [`a sort by ${field.name}`, list({ order: [{ path, dir }] })];
    }
    if (!keys.length) continue;
    const inner = [...selection, { field, selection: keySelection(field.target!) }];
    yield [`a read of ${field.name}`, list({ selection: inner })];
    if (field.key ?? field.inverse) continue;
    const link = linkTo(field);
    yield [`a change of ${field.name}`, update(link)];
    yield [
      `a change of ${field.name}`,
      update({ field, members: [], added: [], removed: link.members.map((member) => member.id!) }),
    ];
  }
  for (const kind of ['and', 'or'] as const) {
    for (const test of tests) {
      const other = { ...test, operator: 'isNull', value: undefined } as const;
      for (const second of [other, ...tests.filter((one) => one !== test).slice(0, 1)]) {
        yield [`a filter with ${kind}`, list({ condition: { kind, operands: [test, second] } })];
      }
    }
  }
  yield ['a later page', list({ offset: 1 })];
}

/**
 * What the schema has against the filters, sorts, relations and links that a dialect does not refuse by itself, each
 * fault once.
 *
 * @param known - The faults that are reported already.
 */
export function abilityProblems(
  probe: Probe,
  model: Model.Type,
  sound: readonly Field[],
  known: ReadonlySet<string>,
): string[] {
  const faults = new Map<string, Set<string>>();
  for (const [what, steps] of attemptsOn(probe.dialect, model, sound)) {
    let messages: string[];
    try {
      messages = rehearse(probe.schema, steps(), true, true);
    } catch (error) {
      messages = error instanceof UnsupportedError ? [] : [reasonOf(error)];
    }
    for (const message of messages.filter((text) => !known.has(text))) {
      faults.set(message, (faults.get(message) ?? new Set<string>()).add(what));
    }
  }
  return [...faults].map(([message, [first, ...rest]]) => {
    return `${model.type}: ${first}${rest.length ? ` and ${rest.length} more` : ''} would fail. ${message}`;
  });
}
