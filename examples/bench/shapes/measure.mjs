// node --expose-gc measure.mjs <scenario> <size> <samples>: prints the medians for one scenario as a line of JSON.
import { setTimeout as sleep } from 'node:timers/promises';
import { median, settledHeap } from '../sampling.mjs';
import { scenarios } from './scenarios.mjs';

const [name, size, count] = process.argv.slice(2);
const scenario = scenarios[name](Number(size));
const held = [];

async function sample(work) {
  held.length = 0;
  await scenario.prepare?.();
  const empty = await settledHeap();
  const start = performance.now();
  held.push(await scenario[work]());
  const micros = ((performance.now() - start) * 1000) / scenario.units;
  await sleep(0);
  return { micros, bytes: held[0] && ((await settledHeap()) - empty) / scenario.units };
}

async function measure(work) {
  const samples = [];
  for (let index = 0; index < Number(count); index++) samples.push(await sample(work));
  return { micros: median(samples.map(({ micros }) => micros)), bytes: median(samples.map(({ bytes }) => bytes)) };
}

console.log(JSON.stringify({ floor: scenario.floor && (await measure('floor')), ...(await measure('run')) }));
process.exit(0);
