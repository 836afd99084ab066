import { cpSync, existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseMarkdown } from '../lib/markdown.mjs';
import { root } from '../lib/workspace.mjs';
import { run } from './run.mjs';

/**
 * Commits the working tree to a new repository in `folder`. So uncommitted changes are checked too, nothing is built in
 * the checkout, and it does not matter whether that is shallow or on a branch.
 */
export function snapshot(folder) {
  const files = run(['git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard'], root).split('\0');
  for (const file of files) if (file && existsSync(join(root, file))) cpSync(join(root, file), join(folder, file));
  const git = ['git', '-c', 'user.name=check', '-c', 'user.email=check@localhost', '-c', 'commit.gpgsign=false'];
  run([...git, 'init'], folder);
  run([...git, 'add', '.'], folder);
  run([...git, 'commit', '--no-verify', '--message', 'Snapshot'], folder);
}

/** The shell block under a heading of a page. */
export function recipe(page, heading) {
  const { blocks } = parseMarkdown(readFileSync(join(root, page), 'utf8'));
  const found = blocks.find((block) => block.heading === heading && block.language === 'sh');
  if (!found) throw new Error(`${page} has no sh block under "${heading}".`);
  return found.code;
}

/** Makes an empty project in `folder`, and runs there the shell block under a heading of the README. */
export function install(folder, heading, env) {
  mkdirSync(folder);
  writeFileSync(join(folder, 'package.json'), JSON.stringify({ name: 'consumer', private: true, type: 'module' }));
  run(['bash', '-eo', 'pipefail', '-c', recipe('README.md', heading)], folder, env);
}
