import { Scope } from '@rxrepo/data';
import { expect, it } from 'vitest';
import { Counter, Line } from './lines.js';
import { drain } from './link.js';
import { record } from './stage.js';
import { blockCounter } from './work.js';

const blocks = blockCounter();

it('does the same work for an edit, and for a save that moves nothing, in a list of 100 rows and of 100,000', async () => {
  const costs = [];
  // The first run also pays for what is set up once.
  for (const size of [100, 100, 100_000]) {
    const list = record(
      Line.watchAll({ sort: 'rank' }, undefined, { scope: new Scope({ queriers: [new Counter(size)] }) }),
    );
    await drain();
    const row = list.last.result[50]!;
    const edit = await blocks(() => (row.text = 'edited'));
    const save = await blocks(() => row.save());
    expect([list.last.result.length, list.all.length]).toEqual([size, 3]);
    costs.push({ edit, save });
  }
  expect(costs[1]!.edit).toBeGreaterThan(10);
  // The counts vary a little with what the engine has inlined.
  expect(costs[2]!.edit).toBeLessThan(costs[1]!.edit * 2);
  expect(costs[2]!.save).toBeLessThan(costs[1]!.save * 2);
});
