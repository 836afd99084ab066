import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { packages, root, temporaryFolder } from '../lib/workspace.mjs';

const EXTENSIONS = { ts: 'ts', typescript: 'ts', tsx: 'tsx', js: 'js', javascript: 'js', jsx: 'jsx' };

/** What the script of a single-file component may use without an import. */
const AMBIENT = { vue: '', svelte: '/// <reference types="svelte" />' };

/** A block as a module, if it is one. Of a component that is its script, on the same lines, and it is not run. */
function modulesOf(block) {
  const { language, code, flags } = block;
  if (Object.hasOwn(EXTENSIONS, language)) return [block];
  const script = Object.hasOwn(AMBIENT, language) && /^([^]*?)<script[^>]*>([^]*?)<\/script>/.exec(code);
  if (!script) return [];
  const text = AMBIENT[language] + script[1].replace(/[^\n]/g, '') + script[2];
  return [{ ...block, language: 'ts', code: text, flags: [...flags, 'no-run'] }];
}

/** Makes a project with the modules of docs/samples, which sees the built packages and the workspace's dependencies. */
function createProject() {
  const outer = temporaryFolder('docs');
  const project = join(outer, 'project');
  symlinkSync(join(root, 'node_modules'), join(outer, 'node_modules'), 'junction');
  for (const { folder, manifest } of packages) {
    const link = join(project, 'node_modules', manifest.name);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(folder, link, 'junction');
  }
  cpSync(join(root, 'docs/samples'), join(project, 'src'), { recursive: true });
  const compilerOptions = { rootDir: 'src', outDir: 'out', types: ['node'], checkJs: true, sourceMap: true };
  const tsconfig = { extends: join(root, 'tsconfig.base.json'), compilerOptions, include: ['src'] };
  writeFileSync(join(project, 'tsconfig.json'), JSON.stringify(tsconfig));
  writeFileSync(join(project, 'package.json'), JSON.stringify({ type: 'module' }));
  return project;
}

/**
 * Type-checks each script block of the pages as a module of its own, and runs it in a process of its own unless its
 * fence says `no-run`. A block must end by itself, so it closes what it opens. Other blocks can import one
 * whose fence says `file=name.ts`.
 */
export function checkSamples(pages, verbose) {
  const samples = pages.flatMap(({ name, blocks }) =>
    blocks.flatMap(modulesOf).map((block) => ({ ...block, page: name })),
  );
  const project = createProject();
  for (const [index, { language, code, line, flags }] of samples.entries()) {
    // Blank lines put the code where it stands on its page, so that messages give the page's line numbers.
    writeFileSync(join(project, `src/sample-${index}.${EXTENSIONS[language]}`), '\n'.repeat(line) + code);
    const file = flags.find((flag) => flag.startsWith('file='))?.slice('file='.length);
    if (file) writeFileSync(join(project, 'src', file), `export * from './sample-${index}.js';`);
  }

  function node(args, timeout) {
    const { status, stdout, stderr, error } = spawnSync(process.execPath, args, {
      cwd: project,
      timeout,
      encoding: 'utf8',
    });
    const output = `${stdout}${stderr}${error ? `It did not end: ${error.message}` : ''}`
      .replace(/[^\s(]*src[\\/]sample-(\d+)\.[jt]sx?/g, (_, index) => samples[index].page)
      .replace(/\.md\((\d+),(\d+)\)/g, '.md:$1:$2');
    return { failed: status !== 0, output: output.trimEnd() };
  }

  const compiled = node([join(root, 'node_modules/typescript/bin/tsc'), '--pretty', 'false']);
  const faults = compiled.failed ? compiled.output.split(/\n(?=\S)/) : [];
  let run = 0;
  for (const [index, { page, line, flags }] of samples.entries()) {
    const unknown = flags.find((flag) => flag !== 'no-run' && !flag.startsWith('file='));
    if (unknown) faults.push(`${page}:${line}: a fence takes "no-run" and "file=", not "${unknown}".`);
    if (flags.includes('no-run')) continue;
    const { failed, output } = node(['--enable-source-maps', `out/sample-${index}.js`], 60_000);
    if (failed) faults.push(`${page}:${line}: the sample failed.\n${output}`);
    else if (verbose) console.log(`${page}:${line}\n${output}\n`);
    run++;
  }
  return { faults, checked: samples.length, run };
}
