// npm run bench [-- peers|large|shapes|scaling|chinook|types|size|chart ...] [--rounds 5] [--data ChinookData.json]
// Packs the two packages, installs them here beside the peers, and runs the named parts, by default all but the chart.
import { execFileSync } from 'node:child_process';
import { mkdirSync, readdirSync, rmSync } from 'node:fs';
import { resolve } from 'node:path';
import { parseArgs } from 'node:util';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { rounds: { type: 'string', default: '5' }, data: { type: 'string' } },
});
const data = values.data && resolve(process.env.INIT_CWD ?? '.', values.data);
const parts = {
  peers: ['run.mjs', '10000', values.rounds],
  large: ['run.mjs', '100000', values.rounds, 'floor', 'rxrepo'],
  shapes: ['shapes/run.mjs', values.rounds],
  scaling: ['--expose-gc', 'shapes/scaling.mjs', values.rounds],
  chinook: ['chinook.mjs', data ?? ''],
  types: ['types.mjs'],
  size: ['size.mjs'],
  chart: ['chart.mjs'],
};
const unknown = positionals.find((name) => !Object.hasOwn(parts, name));
if (unknown) {
  console.error(`There is no part "${unknown}". Use ${Object.keys(parts).join(', ')}.`);
  process.exit(1);
}

process.chdir(import.meta.dirname);
const quietly = (command, args, cwd) => execFileSync(command, args, { cwd, stdio: ['ignore', 'ignore', 'inherit'] });
console.error('Packing and installing...');
rmSync('results/packs', { recursive: true, force: true });
mkdirSync('results/packs', { recursive: true });
for (const name of ['data', 'querier']) {
  quietly('npm', ['pack', '--silent', '--pack-destination', resolve('results/packs')], `../../packages/${name}`);
}
rmSync('node_modules/@rxrepo', { recursive: true, force: true });
const packs = readdirSync('results/packs').map((file) => `./results/packs/${file}`);
quietly('npm', ['install', '--no-save', '--no-package-lock', '--no-audit', '--no-fund', '--loglevel=error', ...packs]);
quietly('npm', ['run', 'relay']);

for (const name of positionals.length ? positionals : Object.keys(parts).filter((part) => part !== 'chart')) {
  console.log(`\n## ${name}\n`);
  execFileSync(process.execPath, parts[name], { stdio: 'inherit' });
}
