import { DecodeError, defineModel, t } from '@rxrepo/data';
import { describe, expect, it } from 'vitest';
import { Backend, stageOn } from './backend.js';
import { ids, pass, record } from './stage.js';

/** The server has text in columns that the client takes for something narrower. */
const Served = defineModel('Gauge', {
  id: t.int(),
  name: t.string(),
  level: t.json(),
  on: t.json(),
  since: t.json(),
  site: t.json(),
  parentId: t.int(),
  parent: t.one((): any => Served, { key: 'parentId' }),
  parts: t.many((): any => Served, { inverse: 'parent' }),
});

const url = t.custom({ serialize: (value: URL) => value.href, deserialize: (text) => new URL(text), scalar: 'JSON' });

class Gauge extends defineModel('Gauge', {
  id: t.int(),
  name: t.string(),
  level: t.int(),
  on: t.boolean(),
  since: t.date(),
  site: url,
  parentId: t.int(),
  parent: t.one<Gauge>(() => Gauge, { key: 'parentId' }),
  parts: t.many<Gauge>(() => Gauge, { inverse: 'parent' }),
}) {}

/** Gauge 1, and its parts 2 and 3. `spoil` makes the server give other values for a column of gauge 2. */
function plant() {
  const good = { name: 'Gauge', level: 5, on: true, since: '2020-01-01T00:00:00Z', site: 'https://example.com/' };
  const server = new Backend([Served], {
    Gauge: [null, 1, 1].map((parentId, index) => ({ id: index + 1, parentId, ...good })),
  });
  const staged = stageOn(server);
  const spoil = (column: string, value: () => unknown = () => 'unreadable') =>
    server.compute('Gauge', column, (row) => (row.id === 2 ? value() : row[column]));
  return { ...staged, spoil, tolerant: { ...staged.options, allowErrors: true } };
}

const naming = (column: string) => expect.objectContaining({ message: expect.stringMatching(`\\b${column}\\b`) });

describe('a cell that cannot be decoded', () => {
  describe.each(['level', 'on', 'since', 'site'] as const)('in the column %s', (column) => {
    it('fails the read by default', async () => {
      const { options, spoil } = plant();
      spoil(column);
      await expect(Gauge.findAll({}, undefined, options)).rejects.toThrow(DecodeError);
    });

    it('is left out and reported under allowErrors', async () => {
      const { tolerant, spoil } = plant();
      spoil(column);
      const { result, total, errors } = await Gauge.findAll({}, undefined, tolerant);
      expect(result.map((row) => [row.name, row[column] !== undefined])).toEqual([
        ['Gauge', true],
        ['Gauge', false],
        ['Gauge', true],
      ]);
      expect([total, errors]).toEqual([3, [naming(column)]]);
    });
  });

  describe('under allowErrors', () => {
    it('leaves the value that the scope had, and is no edit', async () => {
      const { options, tolerant, spoil } = plant();
      const row = (await Gauge.findOne({ id: 2 }, undefined, options))!;
      spoil('level');
      spoil('name', () => 'Renamed');
      await row.find(undefined, undefined, tolerant);
      expect([row.name, row.level, row.$state.dirty]).toEqual(['Renamed', 5, false]);
    });

    it('does not keep findOne from giving the row', async () => {
      const { tolerant, spoil } = plant();
      spoil('level');
      const row = (await Gauge.findOne({ id: 2 }, undefined, tolerant))!;
      expect([row.name, row.level]).toEqual(['Gauge', undefined]);
    });

    it('is left out of a related row', async () => {
      const { tolerant, spoil } = plant();
      spoil('level');
      const { result, errors } = await Gauge.findAll({ where: { id: 1 } }, [{ parts: ['level'] }], tolerant);
      expect([result[0]!.parts.map(({ level }) => level), errors]).toEqual([[undefined, 5], [naming('level')]]);
    });

    it("is reported beside other cells and the server's own errors", async () => {
      const { tolerant, spoil } = plant();
      spoil('level');
      spoil('since');
      spoil('name', () => new Error('No access to the name.'));
      const { errors } = await Gauge.findAll({}, undefined, tolerant);
      expect(errors).toHaveLength(3);
      expect(errors).toEqual(expect.arrayContaining(['level', 'since', 'name'].map(naming)));
    });

    it('shows in the errors of live queries until a clean answer comes', async () => {
      const { tolerant, spoil } = plant();
      spoil('level');
      const lives = [Gauge.watchAll({}, ['level'], tolerant), Gauge.watchOne({ id: 2 }, ['level'], tolerant)] as const;
      const [list, row] = [record(lives[0]), record(lives[1])];
      await pass();
      for (const { last } of [list, row]) expect(last).toMatchObject({ error: undefined, errors: [naming('level')] });
      expect(ids(list.last)).toEqual([1, 2, 3]);
      spoil('level', () => 6);
      for (const live of lives) await live.refetch();
      expect([list.last.errors, row.last.errors, row.last.result!.level]).toEqual([undefined, undefined, 6]);
    });

    it('does not let maxAge pass the answer on to a read that allows no errors', async () => {
      const { options, tolerant, spoil } = plant();
      spoil('level');
      const partial = await Gauge.findAll({}, ['level'], tolerant);
      await expect(Gauge.findAll({}, ['level'], { ...options, maxAge: 60_000 })).rejects.toThrow(DecodeError);
      expect(partial.total).toBe(3);
    });
  });
});
