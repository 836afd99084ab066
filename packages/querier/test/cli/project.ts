import { execFile } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { createServer, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Model } from '@rxrepo/data';
import ts from 'typescript';
import { expect, onTestFinished } from 'vitest';

const packages = fileURLToPath(new URL('../../../', import.meta.url));

export interface Outcome {
  status: number;
  stdout: string;
  stderr: string;
}

/** A user's project in a folder of its own, which goes when the test ends. It uses the built packages. */
export class Project {
  readonly dir = realpathSync(mkdtempSync(join(tmpdir(), 'rxrepo-cli-')));

  constructor(files: Record<string, string | Uint8Array> = {}) {
    onTestFinished(() => rmSync(this.dir, { recursive: true }));
    for (const [name, content] of Object.entries({ 'package.json': '{ "type": "module" }', ...files })) {
      this.write(name, content);
    }
  }

  write(name: string, content: string | Uint8Array) {
    mkdirSync(dirname(join(this.dir, name)), { recursive: true });
    writeFileSync(join(this.dir, name), content);
  }

  read(name: string) {
    return readFileSync(join(this.dir, name), 'utf8');
  }

  node(...args: string[]) {
    return new Promise<Outcome>((resolve) => {
      execFile(process.execPath, args, { cwd: this.dir }, (error, stdout, stderr) =>
        resolve({ status: error ? Number(error.code) : 0, stdout, stderr }),
      );
    });
  }

  rxrepo(...args: string[]) {
    return this.node(join(packages, 'querier/bin/rxrepo.js'), ...args);
  }

  /** Pulls into `models.ts`, which must succeed, and gives what was printed and the file's exports. */
  async pull(source: string, ...options: string[]) {
    const { stdout, ...rest } = await this.rxrepo('pull', source, '--out', 'models.ts', ...options);
    expect(rest).toEqual({ status: 0, stderr: '' });
    const exports: Record<string, any> = await import(join(this.dir, 'models.ts'));
    return { stdout, text: this.read('models.ts'), exports };
  }

  async expectCheckToPass(source: string, file = 'models.ts') {
    const stdout = expect.stringMatching(/^No mismatches in \d+ models?\.\n$/);
    expect(await this.rxrepo('check', file, source)).toEqual({ status: 0, stdout, stderr: '' });
  }

  /** Installs the packages, compiles files under `strict` into JavaScript beside them, and gives the errors. */
  compile(...files: string[]) {
    rmSync(join(this.dir, 'node_modules'), { recursive: true, force: true });
    mkdirSync(join(this.dir, 'node_modules/@rxrepo'), { recursive: true });
    for (const name of ['data', 'querier']) {
      symlinkSync(join(packages, name), join(this.dir, 'node_modules/@rxrepo', name), 'junction');
    }
    const program = ts.createProgram(
      files.map((file) => join(this.dir, file)),
      {
        strict: true,
        noUnusedLocals: true,
        noImplicitOverride: true,
        declaration: true,
        skipLibCheck: true,
        target: ts.ScriptTarget.ES2022,
        module: ts.ModuleKind.NodeNext,
        types: [],
      },
    );
    const diagnostics = [...ts.getPreEmitDiagnostics(program), ...program.emit().diagnostics];
    return diagnostics.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, ' '));
  }
}

/** Serves `listener` on loopback until the test ends, and gives its URL. */
export async function listen(listener: RequestListener) {
  const server = createServer(listener);
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}/graphql`;
}

/** Expects a command to have failed with one line. */
export function expectFailure({ status, stdout, stderr }: Outcome, line: RegExp) {
  expect(stderr).toMatch(/^rxrepo: [^\n]+\n$/);
  expect(stderr).toMatch(line);
  expect({ status, stdout }).toEqual({ status: 2, stdout: '' });
}

/** The relations of a model, each with its `key` or `inverse`, or `null` if it has none. */
export function linksOf(model: Model.Type) {
  const relations = [...model.fields.values()].filter(({ target }) => target);
  return Object.fromEntries(relations.map(({ name, key, inverse }) => [name, (key ?? inverse)?.name ?? null]));
}

export function keysOf(model: Model.Type) {
  return model.keyFields.map(({ name }) => name);
}
