import { fork, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { buffer } from 'node:stream/consumers';
import { Scope } from '@rxrepo/data';
import { HttpQuerier } from '@rxrepo/querier';
import { afterAll, beforeAll } from 'vitest';
import { Project } from '../cli/project.js';
import { external, type Database } from '../postgraphile/databases.js';

/** Gives the URL that a server prints once it listens, or fails with all that it printed. */
function urlOf(server: ChildProcess) {
  return new Promise<string>((resolve, reject) => {
    let output = '';
    server.stderr!.on('data', (chunk) => (output += chunk));
    server.stdout!.on('data', (chunk) => {
      const url = /Listening at (\S+)\n/.exec((output += chunk))?.[1];
      if (url) resolve(url);
    });
    server.on('close', () => reject(new Error(`The server ended. Run it with npm run test:engines.\n${output}`)));
  });
}

/** One of `./servers`, in a process and on a database of its own, for the tests of one file. */
export class Engine {
  /** The text of each operation that the server was sent. */
  readonly operations: string[] = [];
  /** The address for commands: a proxy that notes their operations. */
  url!: string;
  #serverUrl!: string;
  #database!: Database;
  #pulled?: ReturnType<Project['pull']>;

  constructor(readonly name: string) {
    const closers: (() => unknown)[] = [];
    beforeAll(async () => {
      const database = (this.#database = await external());
      closers.push(() => database.close());

      const server = fork(new URL('servers/main.mjs', import.meta.url), [name], {
        env: { DATABASE_URL: database.pool.options.connectionString, TZ: 'UTC' },
        execArgv: [],
        silent: true,
      });
      const closed = once(server, 'close');
      closers.push(() => server.kill() && closed);

      this.#serverUrl = await urlOf(server);
      const proxy = this.#proxy();
      await once(proxy.listen(0, '127.0.0.1'), 'listening');
      closers.push(() => proxy.close().closeAllConnections());
      this.url = `http://127.0.0.1:${(proxy.address() as AddressInfo).port}/graphql`;
    });
    afterAll(async () => {
      for (const close of closers.reverse()) await close();
    });
  }

  readonly #fetch: typeof fetch = (url, init) => {
    this.operations.push(JSON.parse(init!.body as string).query);
    return fetch(url, init);
  };

  #proxy() {
    return createServer(async (request, response) => {
      try {
        const body = String(await buffer(request));
        const { accept = '*/*', 'content-type': type = '' } = request.headers;
        const reply = await this.#fetch(this.#serverUrl, {
          method: 'POST',
          headers: { accept, 'content-type': type },
          body,
        });
        const text = await reply.text();
        response.writeHead(reply.status, { 'content-type': reply.headers.get('content-type') ?? '' }).end(text);
      } catch (error) {
        response.destroy(error as Error);
      }
    });
  }

  /** The exports of the file that `rxrepo pull` writes, a querier with its dialect, and a new scope for that. */
  async client(): Promise<Record<string, any>> {
    const { exports } = await (this.#pulled ??= new Project().pull(this.url));
    const querier = new HttpQuerier(this.#serverUrl, { dialect: exports.dialect, fetch: this.#fetch });
    return { ...exports, querier, scope: new Scope({ queriers: [querier] }) };
  }

  async sql(text: string, ...values: unknown[]) {
    return (await this.#database.pool.query(text, values)).rows;
  }

  /** Gives the operations that are sent while `work` runs. */
  async sentBy(work: () => PromiseLike<unknown>) {
    const start = this.operations.length;
    await work();
    return this.operations.slice(start);
  }
}
