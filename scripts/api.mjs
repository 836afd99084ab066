// Writes the report of the public API to api/, from the built declarations. With --check, compares it instead.
import { spawnSync } from 'node:child_process';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { format, resolveConfig } from 'prettier';
import { describeEntries } from './api/describe.mjs';
import { entries, root, temporaryFolder } from './lib/workspace.mjs';

const { check } = parseArgs({ options: { check: { type: 'boolean' } } }).values;

const fenced = (language, code) => `\`\`\`${language}\n${code}\n\`\`\``;

/** What a package asks of the project that installs it, and the commands that it gives. */
function requirements({ type, engines, bin, peerDependencies, peerDependenciesMeta }) {
  return JSON.stringify({ type, engines, bin, peerDependencies, peerDependenciesMeta });
}

function report({ name, manifest, imports, exported, reached }) {
  return [
    `# ${name}`,
    'Written by `npm run api`. A line that changes or goes away here may break programs.',
    name === manifest.name && `## Package\n\n${fenced('json', requirements(manifest))}`,
    `## Exports\n\n${fenced('ts', [imports.join('\n'), ...exported].join('\n\n'))}`,
    reached.length && `## Not exported, but reached through the exports\n\n${fenced('ts', reached.join('\n\n'))}`,
  ]
    .filter(Boolean)
    .join('\n\n');
}

const style = { ...(await resolveConfig(join(root, 'README.md'))), parser: 'markdown' };
const files = new Map();
for (const entry of describeEntries(entries)) {
  files.set(`${entry.name.split('/').slice(1).join('-')}.md`, await format(report(entry), style));
}

const folder = check ? temporaryFolder('api') : join(root, 'api');
rmSync(folder, { recursive: true, force: true });
mkdirSync(folder);
for (const [name, text] of files) writeFileSync(join(folder, name), text);

if (check) {
  const diff = ['--no-pager', 'diff', '--no-index', '--ignore-cr-at-eol', '--exit-code', 'api', folder];
  const { status, error } = spawnSync('git', diff, { cwd: root, stdio: 'inherit' });
  if (error) throw error;
  if (status !== 0) {
    console.error('The public API differs from api/. If that is meant, run `npm run api` and commit the result.');
    process.exit(1);
  }
}
console.log(`api/ ${check ? 'matches' : 'now describes'} ${files.size} entry points.`);
