// Type-checks a project of 100 related models, each queried with a graph four deep and a filter through relations.
import { execFileSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';

const COUNT = 100;
const name = (index) => `M${(index + COUNT) % COUNT}`;

const model = (i) => `
export class ${name(i)} extends defineModel('${name(i)}', {
  id: t.int(), name: t.string({ required: true }), note: t.string(), rank: t.int(), price: t.decimal(), at: t.date(),
  nextId: t.int(), next: t.one<${name(i + 1)}>(() => ${name(i + 1)}, { key: 'nextId' }),
  farId: t.int(), far: t.one<${name(i + 37)}>(() => ${name(i + 37)}, { key: 'farId' }),
  previous: t.many<${name(i - 1)}>(() => ${name(i - 1)}, { inverse: 'next' }),
  near: t.many<${name(i - 37)}>(() => ${name(i - 37)}, { inverse: 'far' }),
}) {}`;

const use = (i) => `
export async function use${i}(): Promise<string | null | undefined> {
  const { result: [row] } = await ${name(i)}.findAll(
    { where: { rank: { gt: 1 }, 'next.far.name': { contains: 'a' } }, sort: 'next.name' },
    ['name', { next: ['rank', { previous: ['at', { far: ['price', { next: ['name'] }] }] }] }],
  );
  await row?.assign({ note: 'seen', next: { name: 'new' } });
  await row?.save();
  return row?.next?.previous[0]?.far?.next?.name;
}`;

const indexes = [...Array(COUNT).keys()];
process.chdir(import.meta.dirname);
mkdirSync('results/types', { recursive: true });
const source = ["import { defineModel, t } from '@rxrepo/data';", ...indexes.map(model), ...indexes.map(use)];
writeFileSync('results/types/project.ts', source.join('\n'));
const compilerOptions = {
  strict: true,
  noEmit: true,
  skipLibCheck: true,
  module: 'nodenext',
  target: 'es2022',
  types: [],
};
writeFileSync('results/types/tsconfig.json', JSON.stringify({ compilerOptions }));

const start = performance.now();
execFileSync(process.execPath, ['node_modules/typescript/bin/tsc', '-p', 'results/types'], { stdio: 'inherit' });
console.log(`${COUNT} models type-check without errors in ${((performance.now() - start) / 1000).toFixed(1)} s.`);
