import { Scope } from '@rxrepo/data';
import { Session } from 'node:inspector/promises';
import { expect, it } from 'vitest';
import { Counter, Line } from './lines.js';
import { drain } from './link.js';
import { record } from './stage.js';

/** How many blocks of the library's code run during `work`, by the engine's own count. Loops count each turn. */
async function blocks(session: Session, work: () => unknown) {
  await session.post('Profiler.takePreciseCoverage');
  await work();
  const { result } = await session.post('Profiler.takePreciseCoverage');
  const ranges = result
    .filter(({ url }) => url.includes('/data/src/'))
    .flatMap(({ functions }) => functions.flatMap(({ ranges }) => ranges));
  return ranges.reduce((sum, { count }) => sum + count, 0);
}

it('does the same work for an edit, and for a save that moves nothing, in a list of 100 rows and of 100,000', async () => {
  const session = new Session();
  session.connect();
  await session.post('Profiler.enable');
  await session.post('Profiler.startPreciseCoverage', { callCount: true, detailed: true });
  const costs = [];
  // The first run also pays for what is set up once.
  for (const size of [100, 100, 100_000]) {
    const list = record(
      Line.watchAll({ sort: 'rank' }, undefined, { scope: new Scope({ queriers: [new Counter(size)] }) }),
    );
    await drain();
    const row = list.last.result[50]!;
    const edit = await blocks(session, () => (row.text = 'edited'));
    const save = await blocks(session, () => row.save());
    expect([list.last.result.length, list.all.length]).toEqual([size, 3]);
    costs.push({ edit, save });
  }
  session.disconnect();
  expect(costs[1]!.edit).toBeGreaterThan(10);
  // The counts vary a little with what the engine has inlined.
  expect(costs[2]!.edit).toBeLessThan(costs[1]!.edit * 2);
  expect(costs[2]!.save).toBeLessThan(costs[1]!.save * 2);
});
