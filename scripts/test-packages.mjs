// Installs the packages outside the repository by each recipe of the README, and uses them there as a project would.
import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { packages, root, temporaryFolder } from './lib/workspace.mjs';
import { useWithGraphql17 } from './packages/graphql-17.mjs';
import { install, snapshot } from './packages/install.mjs';
import { run } from './packages/run.mjs';
import {
  addTools,
  loadEntries,
  loadWithoutOptionalPeers,
  useFromJavaScript,
  useFromTypeScript,
  useTheCommand,
} from './packages/use.mjs';

const folder = temporaryFolder('packages');
const repository = join(folder, 'rxrepo');

function step(title, action) {
  console.log(title);
  action();
}

function lintTarballs() {
  const tarballs = readdirSync(join(repository, 'dist')).map((name) => join(repository, 'dist', name));
  assert.equal(tarballs.length, packages.length);
  for (const tarball of tarballs) {
    run([join(root, 'node_modules/.bin/publint'), 'run', tarball, '--strict'], folder);
    run([join(root, 'node_modules/.bin/attw'), tarball, '--profile', 'esm-only'], folder);
  }
}

function use(project) {
  step('  the entry points that need no optional peer', () => loadWithoutOptionalPeers(project));
  step('  a query and a save from JavaScript', () => useFromJavaScript(project));
  step('  the rxrepo command', () => useTheCommand(project));
}

snapshot(repository);

step('From tarballs', () => install(join(folder, 'npm'), 'From tarballs, with npm', { RXREPO: repository }));
step('  publint and attw', lintTarballs);
use(join(folder, 'npm'));

// A store that already holds a built package would hide a build that fails.
const env = { RXREPO: repository, npm_config_store_dir: join(folder, 'store') };
step('From a git URL', () => install(join(folder, 'pnpm'), 'From a git URL, with pnpm', env));
use(join(folder, 'pnpm'));

useWithGraphql17(folder, join(repository, 'dist'), step);

// This comes last, because the tools include optional peers.
addTools(folder);
for (const name of ['npm', 'pnpm']) {
  step(`Every entry point, as ${name} installed it`, () => loadEntries(join(folder, name)));
  step(`Strict TypeScript and the type tests, as ${name} installed them`, () => useFromTypeScript(join(folder, name)));
}

console.log('Both recipes work.');
