// Checks the manual's links, and type-checks and runs its code samples against the built packages.
// Usage: node scripts/test-docs.mjs [--verbose] [page.md ...]
import { readFileSync, readdirSync } from 'node:fs';
import { join, relative, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { checkLinks } from './docs/links.mjs';
import { checkSamples } from './docs/samples.mjs';
import { parseMarkdown } from './lib/markdown.mjs';
import { packages, root } from './lib/workspace.mjs';

const { values, positionals } = parseArgs({ options: { verbose: { type: 'boolean' } }, allowPositionals: true });

const manual = [
  join(root, 'README.md'),
  ...packages.map(({ folder }) => join(folder, 'README.md')),
  ...readdirSync(join(root, 'docs')).flatMap((name) => (name.endsWith('.md') ? [join(root, 'docs', name)] : [])),
];

const pages = (positionals.length ? positionals.map((path) => resolve(path)) : manual).map((path) => ({
  path,
  name: relative(root, path),
  ...parseMarkdown(readFileSync(path, 'utf8')),
}));

const samples = checkSamples(pages, values.verbose);
const faults = [...pages.flatMap(checkLinks), ...samples.faults];
for (const fault of faults) console.error(fault);
console.log(`${pages.length} pages: ${samples.checked} samples checked, ${samples.run} run, ${faults.length} faults.`);
process.exitCode = faults.length ? 1 : 0;
