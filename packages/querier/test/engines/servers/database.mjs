// SQL for the servers that have no ORM. Columns are in snake case, and rows in camel case.
import pg from 'pg';

// A day has no time zone, so it stays text.
pg.types.setTypeParser(pg.types.builtins.DATE, (text) => text);

const pool = new pg.Pool({ connectionString: process.env.DATABASE_URL });

export const columnOf = (field) => field.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);
const fieldOf = (column) => column.replace(/_([a-z])/g, (_, letter) => letter.toUpperCase());

function tablesOf(client) {
  const all = async (text, ...values) => {
    const { rows } = await client.query(text, values);
    return rows.map((row) => Object.fromEntries(Object.entries(row).map(([name, value]) => [fieldOf(name), value])));
  };
  const one = async (text, ...values) => (await all(text, ...values))[0] ?? null;
  const given = (row) => Object.entries(row).filter(([, value]) => value !== undefined);

  return {
    all,
    one,
    find: (table, id) => one(`select * from ${table} where id = $1`, id),
    remove: (table, id) => one(`delete from ${table} where id = $1 returning *`, id),
    insert(table, row) {
      const entries = given(row);
      const columns = entries.map(([field]) => columnOf(field));
      const places = entries.map((_, index) => `$${index + 1}`);
      const text = `insert into ${table} (${columns.join()}) values (${places.join()}) returning *`;
      return one(text, ...entries.map(([, value]) => value));
    },
    update(table, id, patch) {
      const entries = given(patch);
      const set = ['id = id', ...entries.map(([field], index) => `${columnOf(field)} = $${index + 2}`)];
      const text = `update ${table} set ${set.join()} where id = $1 returning *`;
      return one(text, id, ...entries.map(([, value]) => value));
    },
  };
}

export const db = tablesOf(pool);

export const migrate = (script) => pool.query(script);

export async function transaction(work) {
  const client = await pool.connect();
  try {
    await client.query('begin');
    const result = await work(tablesOf(client));
    await client.query('commit');
    return result;
  } catch (error) {
    await client.query('rollback');
    throw error;
  } finally {
    client.release();
  }
}

/** The field and the kind of a broken unique, foreign-key or not-null constraint, or nothing for any other error. */
export function violationOf(error) {
  const kind = { 23502: 'missing', 23503: 'reference', 23505: 'duplicate' }[error.code];
  return kind && { kind, field: fieldOf(error.column ?? /\((\w+)\)/.exec(error.detail)[1]) };
}
