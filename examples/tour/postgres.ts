// The store in PostgreSQL behind PostGraphile 4: on PGlite in this process, or in a schema of its own on a server.
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { PGlite } from '@electric-sql/pglite';
import { PGLiteSocketServer } from '@electric-sql/pglite-socket';
import type { Field, Model, Querier } from '@rxrepo/data';
import { HttpQuerier } from '@rxrepo/querier';
import { postgraphile as dialect } from '@rxrepo/querier/postgraphile';
import pg from 'pg';
import { postgraphile } from 'postgraphile-4';
import connectionFilter from 'postgraphile-4-connection-filter';
import { models, type Data } from './models.js';

const columnTypes: Partial<Record<Field['kind'], string>> = {
  int: 'integer',
  string: 'text',
  decimal: 'numeric',
  date: 'timestamptz',
};

/** A table with the model's own names, from which PostGraphile derives those that the dialect expects. */
function createTable(schema: string, { type, fields, keyFields }: Model.Type): string {
  const parts = [...fields.values()].flatMap(({ name, kind, required, key, target }) => {
    if (key) return `foreign key ("${key.name}") references ${schema}."${target!.type}"`;
    if (kind === 'many') return [];
    return `"${name}" ${name === 'id' ? 'serial' : columnTypes[kind]}${required ? ' not null' : ''}`;
  });
  const key = keyFields.map(({ name }) => `"${name}"`).join(', ');
  return `create table ${schema}."${type}" (${parts.join(', ')}, primary key (${key}))`;
}

async function fill(pool: pg.Pool, schema: string, data: Data): Promise<void> {
  for (const model of models) {
    const table = `${schema}."${model.type}"`;
    await pool.query(createTable(schema, model));
    await pool.query(`insert into ${table} select * from json_populate_recordset(null::${table}, $1)`, [
      JSON.stringify(data[model.type] ?? []),
    ]);
    if (model.fields.has('id')) {
      await pool.query(`select setval(pg_get_serial_sequence($1, 'id'), greatest(max(id), 1)) from ${table}`, [table]);
    }
  }
}

/** Runs `use` with a querier for the store, and leaves nothing behind. Without `databaseUrl` the database is PGlite. */
export async function withPostgres(
  data: Data,
  databaseUrl: string | undefined,
  use: (querier: Querier) => Promise<void>,
): Promise<void> {
  const undo: (() => unknown)[] = [];
  let cleaning: Promise<unknown> | undefined;
  const cleanUp = (): Promise<unknown> =>
    (cleaning ??= undo.reduceRight<Promise<unknown>>((done, step) => done.finally(step), Promise.resolve()));
  const interrupt = (): void => void cleanUp().finally(() => process.exit(130));
  process.on('SIGINT', interrupt).on('SIGTERM', interrupt);

  try {
    if (!databaseUrl) {
      const db = await PGlite.create();
      const socket = new PGLiteSocketServer({ db, host: '127.0.0.1', port: 0 });
      undo.push(() => socket.stop().then(() => db.close()));
      await socket.start();
      databaseUrl = `postgres://postgres@${socket.getServerConn()}/postgres`;
    }

    // One connection: PGlite takes no more, and the time zone holds for the dates in the data that name none.
    const pool = new pg.Pool({ connectionString: databaseUrl, max: 1, connectionTimeoutMillis: 30_000 });
    undo.push(() => pool.end());
    const schema = `rxrepo_tour_${randomUUID().replaceAll('-', '')}`;
    await pool.query(`set timezone = 'UTC'; create schema ${schema}`).catch((cause: NodeJS.ErrnoException) => {
      const reason = cause.message || cause.code;
      throw new Error(`Cannot create a schema: ${reason}. Correct DATABASE_URL, or unset it to use PGlite.`, { cause });
    });
    undo.push(() => pool.query(`drop schema ${schema} cascade`));
    await fill(pool, schema, data);

    const handler = postgraphile(pool, schema, {
      appendPlugins: [connectionFilter],
      graphileBuildOptions: { connectionFilterRelations: true },
      disableQueryLog: true,
    });
    await handler.getGraphQLSchema();
    const server = createServer(handler);
    undo.push(() => server.close().closeAllConnections());
    await once(server.listen(0, '127.0.0.1'), 'listening');

    const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/graphql`;
    await use(new HttpQuerier(url, { dialect: dialect({ version: 4 }) }));
  } finally {
    await cleanUp();
    process.off('SIGINT', interrupt).off('SIGTERM', interrupt);
  }
}
