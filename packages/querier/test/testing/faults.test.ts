import { QuerierError, UnsupportedError, type Dialect } from '@rxrepo/data';
import { describe, expect, it } from 'vitest';
import { hasuraEngine } from '../hasura/server.js';
import { Player, data, models } from './models.js';
import { run } from './run.js';

/** Replaces some methods of a dialect that is right. */
type Fault = (right: Dialect) => Partial<Dialect>;

function faulty(fault: Fault) {
  const engine = hasuraEngine(models, data);
  const right = engine.dialect;
  return Object.assign(engine, { dialect: { ...right, ...fault(right) } });
}

/** Changes a request before the right dialect gets it. */
const asking =
  <Method extends 'findAll' | 'findOne' | 'save' | 'delete'>(
    method: Method,
    change: (request: Parameters<Dialect[Method]>[0]) => object,
  ): Fault =>
  (right) => ({
    [method]: (request: any) =>
      right[method](Object.create(request, Object.getOwnPropertyDescriptors(change(request)))),
  });

/** Changes what the right dialect answers. */
const answering =
  (method: 'findAll' | 'findOne' | 'save' | 'delete', change: (answer: any, request: any) => unknown): Fault =>
  (right) => ({
    *[method](request: any) {
      return change(yield* right[method](request) as Dialect.Steps<unknown>, request);
    },
  });

function mapTests(condition: Dialect.Condition, change: (test: Dialect.Test) => Dialect.Condition): Dialect.Condition {
  if (condition.kind === 'test') return change(condition);
  if (condition.kind === 'none') return condition;
  return { ...condition, operands: condition.operands.map((operand) => mapTests(operand, change)) };
}

const testing = (operator: string, change: (test: any) => Dialect.Condition) =>
  asking('findAll', ({ condition }) => ({
    condition: condition && mapTests(condition, (test) => (test.operator === operator ? change(test) : test)),
  }));

const writing = (change: (write: Dialect.Write) => object) =>
  asking('save', ({ writes }) => ({ writes: writes.map((write) => ({ ...write, data: change(write) })) }));

const without = (row: object, dropped: (value: unknown) => boolean) =>
  Object.fromEntries(Object.entries(row).filter(([, value]) => !dropped(value)));

/** Cuts each list that lies under some number of rows. */
function cut(value: any, depth: number): any {
  if (Array.isArray(value)) return value.slice(0, depth > 0 ? undefined : 100).map((item) => cut(item, depth));
  if (!value || typeof value !== 'object') return value;
  return Object.fromEntries(Object.entries(value).map(([key, inner]) => [key, cut(inner, depth - 1)]));
}

const everything = ({ model }: Dialect.FindAll) =>
  [...model.fields.values()].filter(({ target }) => !target).map((field) => ({ field }));

const page = (rows: readonly Dialect.Row[]) => ({ rows, total: rows.length });

// prettier-ignore
const faults: [fault: string, caught: string, message: RegExp, Fault][] = [
  ['cuts a list at 100', 'Seat: long: a list of over 100 rows is whole', /expected \d+ rows, got 100\. Missing/,
    answering('findAll', ({ rows }) => page(rows.slice(0, 100)))],
  ['cuts a page at 100', 'Seat: long: pages of over 100 rows', /length .* expected 101, got 100/,
    asking('findAll', ({ limit }) => ({ limit: limit && Math.min(limit, 100) }))],
  ['cuts a relation of one row', 'Club: long: players of one row', /players of Club \d+: expected \d+ rows, got 100/,
    answering('findOne', (row) => cut(row, 1))],
  ['cuts a relation in a list', 'Club: long: players in a list', /players of Club \d+: expected \d+ rows, got 100/,
    answering('findAll', (answer) => ({ ...answer, rows: cut(answer.rows, 1) }))],
  ['cuts a relation only at depth', 'Club: long: players inside Player.club', /got 100/,
    answering('findOne', (row) => cut(row, 2))],
  ['includes nulls in ne', 'Player: filter: goals ne', /"goals":\{"ne":\d+\}.* Unexpected: .*\b2\b/,
    testing('ne', (test) => ({ kind: 'or', operands: [test, { ...test, operator: 'isNull' }] }))],
  ['drops a comparison with false', 'Player: filter: active eq false', /Unexpected/,
    asking('findAll', ({ condition }) => ({ condition: (condition as Dialect.Test)?.value ? condition : undefined }))],
  ['takes gt for gte', 'Player: filter: goals gte', /Missing/, testing('gte', (test) => ({ ...test, operator: 'gt' }))],
  ['takes only the first value of in', 'Player: filter: name in', /Missing/, testing('in', (test) => ({ ...test, value: test.value.slice(0, 1) }))],
  ['drops the second condition on a field', 'Player: filter: goals gt and lt', /Unexpected/,
    asking('findAll', ({ condition }) => ({ condition: condition?.kind === 'and' ? condition.operands[0] : condition }))],
  ['takes and for or', 'Player: filter: or on two fields', /Missing/,
    asking('findAll', ({ condition }) => ({ condition: condition?.kind === 'or' ? { ...condition, kind: 'and' } : condition }))],
  ['drops a condition through a relation', 'Player: relation: filter by club.name eq', /Unexpected/,
    asking('findAll', ({ condition }) => ({ condition: condition?.kind === 'test' && condition.path[1] ? undefined : condition }))],
  ['heeds case in like', 'Player: filter: name like, in any case', /got 0/,
    (right) => ({ *findAll(request) {
      const { rows } = yield* right.findAll(Object.create(request, { selection: { value: everything(request) } }));
      const text = (request.condition as Dialect.Test | undefined)?.value as string | undefined;
      return page(rows.filter(({ name }) => (name as string).includes(text ?? '')));
    } })],
  ['reads a literal % as a wildcard', 'Player: text: name contains a percent sign', /Unexpected/,
    testing('like', (test) => ({ ...test, value: test.value.replace('\\%', '%') }))],
  ['reads the wildcard _ literally', 'Player: text: name like _ for one character', /Missing/,
    testing('like', (test) => ({ ...test, value: test.value.replace('_', '\\_') }))],
  ['fills in a placeholder in a value', 'Player: text: name eq a placeholder', /expected 1 rows, got 0/,
    testing('eq', (test) => ({ ...test, value: test.value.replace('$value', 'x') }))],
  ['ignores the direction of a sort', 'Player: sort: by goals', /"desc".*expected Player .* before Player/,
    asking('findAll', ({ order }) => ({ order: order.map((key) => ({ ...key, dir: 'asc' })) }))],
  ['ignores the second sort key', 'Player: sort: by active, then name', /before/, asking('findAll', ({ order }) => ({ order: order.slice(0, 1) }))],
  ['puts nulls first although it is ordered', 'Player: sort: by goals', /with \[null\]/,
    answering('findAll', ({ rows }, { order }) => page(order.length ? [...rows.filter(({ id }: any) => id === 2), ...rows.filter(({ id }: any) => id !== 2)] : rows))],
  ['counts only the page', 'Player: page: one after the other', /expected/, answering('findAll', ({ rows }) => page(rows))],
  ['counts one row too many', 'Player: page: past the end', /total .* expected \d+, got \d+/,
    answering('findAll', (answer, { limit }) => ({ ...answer, total: answer.total + +!!limit }))],
  ['denies further rows when it does not count', 'Player: page: without a count', /hasMore .* expected true, got false/,
    answering('findAll', (answer, { count }) => (count === false ? { rows: answer.rows, hasMore: false } : answer))],
  ['starts every page at the first row', 'Player: page: each in a scope of its own', /expected/, asking('findAll', () => ({ offset: 0 }))],
  ['finds by a part of the identifier and ignores the rest', 'Player: find: one by identifier and name, which must both match', /expected null/,
    asking('findOne', ({ condition }) => ({ condition: condition.kind === 'and' ? condition.operands[0] : condition }))],
  ['drops a column from a create', 'Player: create: stores goals', /goals of Player \d+: expected \d+, got null/,
    writing(({ data }) => ({ ...data, goals: null }))],
  ['mixes up the replies to a batch', 'Player: create: a batch, with each reply on its own instance', /name of Player \d+: expected/,
    answering('save', ({ rows }) => ({ rows: [...rows].reverse() }))],
  ['nulls the other columns in an update', 'Player: update: name alone', /goals of Player \d+, which was not written: expected \d+, got null/,
    writing(({ id, data }) => (id ? { goals: null, ...data } : data))],
  ['unlinks a row in an update', 'Player: update: name alone', /club of Player \d+, which was not written/,
    writing(({ id, data }) => (id ? { clubId: null, ...data } : data))],
  ['leaves 0 out of an update', 'Player: update: goals to 0', /expected 0/,
    writing(({ id, data }) => (id ? { ...id, ...without(data, (value) => value === 0) } : data))],
  ['leaves null out of an update', 'Player: link: club: unset, which deletes nothing', /expected null/,
    writing(({ id, data }) => (id ? { ...id, ...without(data, (value) => value === null) } : data))],
  ['says that it updated a missing row', 'Player: update: a missing row is a NotFoundError, and keeps the edit', /expected a NotFoundError, but it succeeded/,
    answering('save', ({ rows }, { writes }) => ({ rows: rows.map((row: unknown, at: number) => row ?? { ...writes[at].id, ...writes[at].data }) }))],
  ['refuses a write after making it', 'Player: update: name alone', /"Too late\." came after a change/,
    answering('save', (saved, { writes }) => { if (writes[0].id) throw new UnsupportedError('Too late.'); return saved; })],
  ['deletes another row too', 'Player: delete: one row, and no other', /Missing: 2\./,
    (right) => ({ *delete(request) { yield* right.delete({ ...request, ids: [{ id: 2 }] }); return yield* right.delete(request); } })],
  ['deletes every mix of composite keys', 'Seat: delete: a batch, and no other row', /Missing/,
    (right) => ({ *delete(request) {
      yield* right.delete({ ...request, ids: request.ids.flatMap(({ stand }) => request.ids.map(({ number }) => ({ stand, number }))) });
      return { gone: [true, true], matched: true };
    } })],
  ['says that it deleted a missing row', 'Player: delete: a missing row gives false', /expected false, got true/,
    answering('delete', (deleted) => ({ ...deleted, matched: true }))],
  ['only says that it deletes', 'Player: live: a deleted row leaves the list', /after the write: expected \d+ rows.* Missing/,
    () => ({ *delete({ ids }) { yield { operation: 'mutation { __typename }' }; return { gone: ids.map(() => true), matched: true }; } })],
];

describe('a faulty dialect', () => {
  const only = (name: string) => new RegExp(`^${name.replace(/[.%]/g, '\\$&')}$`);

  it.each(faults)('is caught if it %s', async (_, name, message, fault) => {
    const { failed } = await run({ models, querier: faulty(fault) }, only(name));
    expect(failed).toEqual({ [name]: expect.stringMatching(message) });
  });

  it('is all that those cases object to', async () => {
    const names = [...new Set(faults.map(([, name]) => name))];
    const pattern = new RegExp(names.map((name) => only(name).source).join('|'));
    const { passed } = await run({ models, querier: faulty(() => ({})) }, pattern);
    expect(Object.keys(passed).sort()).toEqual(names.sort());
  });

  it('that lacks one operator has only its cases reported as unsupported', async () => {
    const querier = faulty(
      testing('gt', () => {
        throw new UnsupportedError('No gt here.');
      }),
    );
    const report = await run({ models: [Player], querier }, /filter: goals/);
    expect(report).toMatchObject({ passed: { 'Player: filter: goals gte': '' } });
    expect([report.failed, report.unsupported]).toEqual([
      {},
      { 'Player: filter: goals gt': 'No gt here.', 'Player: filter: goals gt and lt': 'No gt here.' },
    ]);
  });

  it('that passes an old row off as a new one does not get it deleted', async () => {
    const querier = faulty(answering('save', ({ rows }) => ({ rows: rows.map((row: object) => ({ ...row, id: 1 })) })));
    const { failed } = await run({ models: [Player], querier }, /one row|clean up/);
    expect(failed['Player: create: one row']).toBe('A create gave Player 1, which was there before.');
    expect(querier.only('mutation').filter(({ operation }) => /delete|update/.test(operation))).toEqual([]);
  });

  it('that refuses every create fails that case, and passes none that needs a row', async () => {
    const engine = hasuraEngine(models, {});
    engine.before = ({ operation }) => {
      if (operation.startsWith('mutation')) throw new QuerierError('Not allowed.', { kind: 'graphql' });
    };
    const { failed, passed, unsupported } = await run({ models: [Player], querier: engine });
    expect([passed, unsupported]).toEqual([{}, {}]);
    expect(failed).toEqual({ 'Player: create: one row': expect.stringMatching(/`values`\. Not allowed\.$/) });
  });
});
