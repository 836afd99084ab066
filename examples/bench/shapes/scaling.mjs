// node --expose-gc scaling.mjs [samples=5] [scale=1]: prints the CPU time of each scenario at its size and at ten times
// that. `scale` multiplies all sizes; 0.1 gives a quick trial.
import { setTimeout as sleep } from 'node:timers/promises';
import { median, settledHeap } from '../sampling.mjs';
import { keystroke, scenarios } from './scaling-scenarios.mjs';

const [samples = 5, scale = 1] = process.argv.slice(2).map(Number);
const scaled = (size) => Math.ceil(size * scale);
const show = (value) => Number(value.toPrecision(3)).toLocaleString('en', { maximumSignificantDigits: 3 });

/** The milliseconds of CPU time that a run takes, as the mean of `runs` in a row, preparation and checks aside. */
async function sample(scenario, size, runs = 1) {
  const works = [];
  while (works.length < runs) works.push(await scenario.prepare(size));
  await settledHeap();
  const start = process.cpuUsage();
  for (const work of works) await work.run();
  const { user, system } = process.cpuUsage(start);
  // A refetch that the run left due must be seen by the check.
  await sleep(20);
  for (const work of works) work.check();
  return (user + system) / 1000 / runs;
}

/** The median for each `[scenario, size, runs]`. They take turns, after rounds that only warm the code. */
async function compare(...cases) {
  const warmUp = 3;
  const times = cases.map(() => []);
  for (let round = 0; round < warmUp + samples; round++) {
    for (const [index, each] of cases.entries()) times[index].push(await sample(...each));
  }
  return times.map((all) => median(all.slice(warmUp)));
}

console.log('| | n | CPU ms at n | at 10 n | ratio |');
console.log('|---'.repeat(5) + '|');
for (const [name, scenario] of Object.entries(scenarios)) {
  const n = scaled(scenario.size);
  // Both sides make as many changes. One short run would end before the compiler and the collector start to work.
  const [small, large] = await compare([scenario, n, 10], [scenario, n * 10]);
  console.log(`| ${[name, n, show(small), show(large), `${(large / small).toFixed(1)} ×`].join(' | ')} |`);
}

const blocks = scaled(keystroke.size);
const [typing, serialising] = await compare([keystroke.typing, blocks], [keystroke.serialising, blocks]);
const micros = (total) => `${show((total * 1000) / keystroke.repeats)} µs`;
console.log(
  `\nA keystroke with a look at dirty, in a JSON value of ${show(keystroke.bytes(blocks) / 1000)} kB: ${micros(typing)}.`,
  `One JSON.stringify of it: ${micros(serialising)}. Ratio: ${show(typing / serialising)} ×.`,
);
