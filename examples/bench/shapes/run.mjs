// node run.mjs [samples=5]: runs each scenario at 10,000 and at 100,000 rows, each in a process of its own.
import { execFileSync } from 'node:child_process';
import { scenarios } from './scenarios.mjs';

const show = (value) => (value ? Number(value.toPrecision(3)) : '');

function measure(name, size) {
  const args = ['--expose-gc', '--max-old-space-size=8192', 'measure.mjs', name, size, process.argv[2] ?? '5'];
  return JSON.parse(execFileSync(process.execPath, args, { cwd: import.meta.dirname, encoding: 'utf8' }));
}

console.log('| | µs each | floor µs | bytes each | at 10 × the size: time | floor | memory |');
console.log('|---'.repeat(7) + '|');
for (const name of Object.keys(scenarios)) {
  const [usual, large] = [measure(name, 10_000), measure(name, 100_000)];
  const growth = (of) => (of(usual) ? `${(of(large) / of(usual)).toFixed(1)} ×` : '');
  const cells = [
    name,
    show(usual.micros),
    show(usual.floor?.micros),
    show(usual.bytes),
    growth(({ micros }) => micros),
    growth(({ floor }) => floor?.micros),
    growth(({ bytes }) => bytes),
  ];
  console.log(`| ${cells.join(' | ')} |`);
}
