import assert from 'node:assert/strict';
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { recipe } from './install.mjs';
import { run } from './run.mjs';
import { loadEntries, useFromJavaScript, useTheCommand } from './use.mjs';

const MANAGERS = { npm: ['npm', 'install'], pnpm: ['npx', '--yes', 'pnpm@10.34.10', 'add'] };

/** Installs the tarballs beside graphql 17 with each package manager, and uses them on a Node that it supports. */
export function useWithGraphql17(folder, tarballFolder, step) {
  const tarballs = readdirSync(tarballFolder).map((name) => join(tarballFolder, name));
  const node = run(['npx', '--yes', 'node@22', '--print', 'process.execPath'], folder).trim();
  const env = { PATH: dirname(node) + delimiter + process.env.PATH };

  for (const [name, add] of Object.entries(MANAGERS)) {
    step(`Beside graphql 17, with ${name}`, () => {
      const project = join(folder, `${name}-17`);
      mkdirSync(project);
      writeFileSync(join(project, 'package.json'), JSON.stringify({ private: true, type: 'module' }));
      run([...add, ...tarballs, 'rxjs', 'graphql@17', 'graphql-ws', 'ws'], project, env);
      assert.match(JSON.parse(readFileSync(join(project, 'node_modules/graphql/package.json'))).version, /^17\./);
      loadEntries(project, /\/(react|vue|angular)$/, env);
      useFromJavaScript(project, env);
      assert.equal(run(['node', 'pushed.js'], project, env), 'local Jazz, Innuendo\nsocket Jazz, Innuendo\n');
      useTheCommand(project, env);
    });
  }

  step('  the recipe for strict peers', () => {
    const project = join(folder, 'npm-17');
    run(['bash', '-eo', 'pipefail', '-c', recipe('docs/queriers.md', 'graphql 17')], project, env);
    run(['npm', 'install', '--strict-peer-deps'], project, env);
    run(['npm', 'ls', '--all'], project, env);
  });
}
