import { randomUUID } from 'node:crypto';
import { PGlite } from '@electric-sql/pglite';
import { PGLiteSocketServer } from '@electric-sql/pglite-socket';
import pg from 'pg';

/** An empty database for one test file. */
export interface Database {
  readonly pool: pg.Pool;
  close(): Promise<void>;
}

/** PGlite in this process. It takes one connection at a time. */
export async function embedded(): Promise<Database> {
  const db = await PGlite.create();
  const socket = new PGLiteSocketServer({ db, host: '127.0.0.1', port: 0 });
  await socket.start();
  const connectionString = `postgres://postgres@${socket.getServerConn()}/postgres`;
  const pool = new pg.Pool({ connectionString, max: 1, idleTimeoutMillis: 0 });
  return {
    pool,
    async close() {
      await pool.end();
      await socket.stop();
      await db.close();
    },
  };
}

/** A database of its own on the PostgreSQL server at `DATABASE_URL`. Text sorts by code point, and the zone is not UTC. */
export async function external(): Promise<Database> {
  const { DATABASE_URL } = process.env;
  if (!DATABASE_URL) throw new Error('Set DATABASE_URL, or run .ci/with-postgres npm run test:postgres.');
  const name = `rxrepo_test_${randomUUID().replaceAll('-', '')}`;
  const admin = new pg.Client(DATABASE_URL);
  await admin.connect();
  await admin.query(`create database ${name} template template0 encoding 'UTF8' lc_collate 'C'`);
  await admin.query(`alter database ${name} set timezone = 'America/St_Johns'`);
  const url = new URL(DATABASE_URL);
  url.pathname = name;
  const pool = new pg.Pool({ connectionString: url.href });
  return {
    pool,
    async close() {
      await pool.end();
      await admin.query(`drop database ${name}`);
      await admin.end();
    },
  };
}
