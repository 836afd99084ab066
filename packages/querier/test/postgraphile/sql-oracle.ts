import fc from 'fast-check';
import type pg from 'pg';

/** A way from one table to another: `name` in the models, and the two columns that are equal. */
type Join = readonly [name: string, kind: 'one' | 'many', table: string, own: string, theirs: string];

// Written from the database's constraints, so that neither the pulled models nor the dialect has a say in them.
const joins: Record<string, readonly Join[]> = {
  artist: [['albums', 'many', 'album', 'artist_id', 'artist_id']],
  album: [
    ['artist', 'one', 'artist', 'artist_id', 'artist_id'],
    ['tracks', 'many', 'track', 'album_id', 'album_id'],
  ],
  track: [
    ['album', 'one', 'album', 'album_id', 'album_id'],
    ['genre', 'one', 'genre', 'genre_id', 'genre_id'],
    ['invoiceLines', 'many', 'invoice_line', 'track_id', 'track_id'],
  ],
  customer: [
    ['supportRep', 'one', 'employee', 'support_rep_id', 'employee_id'],
    ['invoices', 'many', 'invoice', 'customer_id', 'customer_id'],
  ],
  employee: [['customers', 'many', 'customer', 'employee_id', 'support_rep_id']],
  invoice: [['customer', 'one', 'customer', 'customer_id', 'customer_id']],
  invoice_line: [['invoice', 'one', 'invoice', 'invoice_id', 'invoice_id']],
  playlist_track: [['track', 'one', 'track', 'track_id', 'track_id']],
  genre: [],
};

export const tables = Object.keys(joins);
export const keyOf = (table: string) => (table === 'playlist_track' ? ['playlist_id', 'track_id'] : [`${table}_id`]);
export const camel = (name: string) => name.replace(/_(.)/g, (_, letter: string) => letter.toUpperCase());

/** A column, with some of the values that it holds as text. */
export interface Column {
  name: string;
  type: string;
  samples: string[];
}

export async function readColumns(pool: pg.Pool): Promise<Record<string, Column[]>> {
  const found: Record<string, Column[]> = {};
  const { rows } = await pool.query(
    `select table_name, column_name as name, udt_name as type from information_schema.columns
    where table_schema = 'public' order by table_name, ordinal_position`,
  );
  for (const { table_name: table, name, type } of rows) {
    const values = await pool.query(
      `select value from (select distinct ${name}::text as value from ${table} where ${name} is not null) v order by md5(value) limit 40`,
    );
    (found[table] ??= []).push({ name, type, samples: values.rows.map(({ value }) => value) });
  }
  return found;
}

/** One condition, as a `where` and as SQL about the row `t`. */
interface Both {
  where: Record<string, unknown>;
  sql: string;
}

const quote = (text: string) => `'${text.replaceAll("'", "''")}'`;

/** The tests of one column: what follows its path in a `where`, and SQL given the column's expression. */
function comparisons({ type, samples }: Column): fc.Arbitrary<[test: unknown, sql: (column: string) => string]> {
  const sample = fc.constantFrom(...samples);
  const value = (text: string) =>
    type === 'varchar' ? text : type === 'timestamp' ? new Date(`${text.replace(' ', 'T')}Z`) : Number(text);
  const signs = Object.entries({ eq: '=', ne: '<>', gt: '>', gte: '>=', lt: '<', lte: '<=' });
  const piece = fc.oneof(
    fc.tuple(sample, fc.nat(5)).map(([text, from]) => text.slice(from, from + 3).toUpperCase() || 'a'),
    fc.constantFrom('%', '_', "'", '\\', '"'),
  );
  const general: ReturnType<typeof comparisons>[] = [
    fc
      .tuple(fc.constantFrom(...signs), sample)
      .map(([[name, sign], text]) => [{ [name]: value(text) }, (c) => `${c} ${sign} ${quote(text)}`]),
    fc.constantFrom<[unknown, (column: string) => string]>(
      [null, (c) => `${c} is null`],
      [{ ne: null }, (c) => `${c} is not null`],
    ),
    fc
      .tuple(fc.boolean(), fc.array(sample, { minLength: 1, maxLength: 8 }))
      .map(([among, texts]) => [
        { [among ? 'in' : 'notIn']: texts.map(value) },
        (c) => `${c} ${among ? 'in' : 'not in'} (${texts.map(quote).join()})`,
      ]),
  ];
  const textual: typeof general = [
    piece.map((text) => [{ contains: text }, (c) => `strpos(lower(${c}), lower(${quote(text)})) > 0`]),
    fc
      .constantFrom('a_e', 'THE%o', '\\%', 's%s%s')
      .map((like) => [{ like }, (c) => `${c} ilike ${quote(`%${like}%`)}`]),
  ];
  return fc.oneof(...general, ...(type === 'varchar' ? textual : []));
}

/** SQL for a test at the end of a path. A `one` is a left join, and a `many` asks whether some member passes. */
function sqlOf(path: readonly Join[], test: (row: string) => string): string {
  const clause = ([, , table, own, theirs]: Join, at: number) =>
    `${table} r${at} on r${at}.${theirs} = ${at ? `r${at - 1}` : 't'}.${own}`;
  if (!path.length) return test('t');
  const from = `(select) origin ${path.map((join, at) => `${join[1] === 'one' ? 'left ' : ''}join ${clause(join, at)}`).join(' ')}`;
  const passes = test(`r${path.length - 1}`);
  return path.some(([, kind]) => kind === 'many')
    ? `exists (select from ${from} where ${passes})`
    : `(select ${passes} from ${from})`;
}

/** Random conditions on a table, through up to two relations. */
export function conditions(table: string, columns: Record<string, Column[]>): fc.Arbitrary<Both> {
  const once = joins[table]!.map((join) => [join]);
  const twice = once.flatMap(([first]) =>
    joins[first![2]]!.filter(([, , to]) => to !== table).map((second) => [first!, second]),
  );
  const leaf = fc.oneof(fc.constant<Join[]>([]), fc.constantFrom<Join[]>([], ...once, ...twice)).chain((path) =>
    fc.constantFrom(...columns[path.at(-1)?.[2] ?? table]!).chain((column) =>
      comparisons(column).map(([test, sql]) => ({
        where: { [[...path.map(([name]) => name), camel(column.name)].join('.')]: test },
        sql: sqlOf(path, (row) => sql(`${row}.${column.name}`)),
      })),
    ),
  );
  const nested = (depth: number): fc.Arbitrary<Both> => {
    if (!depth) return leaf;
    const inner = nested(depth - 1);
    return fc.oneof(
      leaf,
      inner.map(({ where, sql }) => ({ where: { not: where }, sql: `not (${sql})` })),
      fc
        .tuple(fc.constantFrom('and', 'or'), fc.array(inner, { minLength: 2, maxLength: 3 }))
        .map(([word, operands]) => ({
          where: { [word]: operands.map(({ where }) => where) },
          sql: `(${operands.map(({ sql }) => sql).join(` ${word} `)})`,
        })),
    );
  };
  return nested(3);
}
