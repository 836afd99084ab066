import { fork } from 'node:child_process';
import { once } from 'node:events';
import { availableParallelism } from 'node:os';
import { FEATURES, type Feature } from './features.js';
import { Simulation } from './simulation.js';
import type { Assignment, Verdict } from './worker.js';

const USAGE = `Usage: npm run simulate -- [seeds] [first seed] [--without=feature,...]
With one seed, a failure comes with all that led to it. Features: ${FEATURES.join(', ')}.`;
const SEEDS_SHOWN = 6;
/** Fewer would not repay the start of a process. */
const SEEDS_PER_WORKER = 500;

/** Runs the seeds on all cores, and gives those that failed by the rule that they broke. */
async function runAll(first: number, count: number, without: readonly Feature[]) {
  const failures = new Map<string, number[]>();
  const stride = Math.min(availableParallelism(), Math.ceil(count / SEEDS_PER_WORKER));
  let [done, passed] = [0, 0];
  const workers = Array.from({ length: stride }, async (_, index) => {
    const worker = fork(new URL('worker.ts', import.meta.url));
    worker.on('message', ({ seed, rule }: Verdict) => {
      if (rule === undefined) passed++;
      else failures.set(rule, [...(failures.get(rule) ?? []), seed]);
      if (++done % 1000 === 0 || done === count) console.log(`${passed} of ${done} seeds passed`);
    });
    worker.send({ first: first + index, end: first + count, stride, without } satisfies Assignment);
    await once(worker, 'close');
  });
  await Promise.all(workers);
  if (done < count) throw new Error(`A worker ended early, and ${count - done} seeds did not run.`);
  return failures;
}

function report(failures: ReadonlyMap<string, number[]>) {
  for (const [rule, seeds] of [...failures].sort(([, a], [, b]) => b.length - a.length)) {
    const shown = seeds.sort((a, b) => a - b).slice(0, SEEDS_SHOWN);
    const more = seeds.length > shown.length ? ', ...' : '';
    console.log(`${String(seeds.length).padStart(6)}  ${rule} (${shown.join(', ')}${more})`);
  }
}

const args = process.argv.slice(2);
const option = args.find((arg) => arg.startsWith('--without='));
const without = (option?.slice('--without='.length).split(',') ?? []) as Feature[];
const [count = 10_000, first = 0] = args.filter((arg) => arg !== option).map(Number);
const known = without.every((feature) => FEATURES.includes(feature));

if (!Number.isInteger(count) || count < 1 || !Number.isInteger(first) || !known) {
  console.error(USAGE);
  process.exitCode = 2;
} else if (count === 1) {
  const failure = await new Simulation(first, { without }).run().catch((error: Error) => error);
  console.log(failure?.message ?? `Seed ${first} passed`);
  process.exitCode = failure ? 1 : 0;
} else {
  const failures = await runAll(first, count, without);
  report(failures);
  process.exitCode = failures.size ? 1 : 0;
}
