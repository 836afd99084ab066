import { defineModel, t, type Scope } from '@rxrepo/data';
import { LocalQuerier } from '@rxrepo/querier/local';
import { describe, expect, it } from 'vitest';
import { stageOn } from './backend.js';
import { intercept } from './failures.js';

// The widths lie around the bits of an integer, of a double's fraction and of a long.
describe.each([20, 32, 33, 54, 65, 71, 200])('a late reply for a model of %i columns', (width) => {
  const columns = Array.from({ length: width - 1 }, (_, index) => `c${index}`);
  const Wide: any = defineModel('Wide', {
    id: t.int(),
    ...Object.fromEntries(columns.map((name) => [name, t.string()])),
  });
  const filled = (names: string[], value: string) => Object.fromEntries(names.map((name) => [name, value]));
  const probes = [...new Set([0, 1, 30, 31, 32, 52, 53, 63, 64, width - 2])].flatMap((index) => columns[index] ?? []);

  type Options = { scope: Scope };

  /** Ways for a column of row 2 to become 'new' while a read is on its way. */
  const news = Object.entries<(column: string, options: Options, other: Options) => unknown>({
    'hydrated after a row with other columns': (column, options) => {
      const neighbour = column === 'c1' ? 'c2' : 'c1';
      const common = { [neighbour]: 'old', [columns.at(-2)!]: 'old' };
      return Wide.hydrate(
        [
          { id: 1, ...common },
          { id: 2, ...common, [column]: 'new' },
        ],
        options,
      );
    },
    'hydrated before a row with other columns': (column, options) =>
      Wide.hydrate(
        [
          { id: 2, [column]: 'new' },
          { id: 1, ...filled(columns, 'old') },
        ],
        options,
      ),
    read: async (column, options, other) => {
      await Object.assign(await Wide.findOne({ id: 2 }, [column], other), { [column]: 'new' }).save();
      return Wide.findOne({ id: 2 }, [column], options);
    },
    saved: (column, options) => Object.assign(Wide.hydrate({ id: 2 }, options), { [column]: 'new' }).save(),
  });

  it.each(news)('leaves a column that was %s since, and fills the others', async (_, bring) => {
    const server = () => new LocalQuerier([Wide], { data: { Wide: [{ id: 2, ...filled(columns, 'old') }] } });
    const wrong = [];
    for (const column of probes) {
      const { link, options, other } = stageOn(server());
      const held: unknown[] = [];
      const row = await intercept(
        link,
        () => Wide.findOne({ id: 2 }, undefined, options),
        async (call) => {
          await call.run();
          held.push(await bring(column, options, other));
          await call.reply();
        },
        'query',
      );
      wrong.push(...columns.filter((name) => row[name] !== (name === column ? 'new' : 'old')));
    }
    expect(wrong).toEqual([]);
  });
});
