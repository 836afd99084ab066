import { defineModel, Scope, t } from '@rxrepo/data';
import { HttpQuerier } from '@rxrepo/querier';
import { postgraphile, type PostgraphileOptions } from '@rxrepo/querier/postgraphile';
import type pg from 'pg';

/** The tables behind the models below. Only keys, foreign keys and `product.name` have an index. */
export const shopTables = `
  create schema shop;
  set search_path = shop;
  create type stage as enum ('draft', 'in_review', 'onSale', '2nd_hand');
  create type carton as (id int, width_mm int, stage stage, notes jsonb);
  create table maker (id serial primary key, name text not null, town text);
  create table profile (id serial primary key, maker_id int unique references maker, motto text);
  create table product (
    id serial primary key, name text not null unique, stock int, line_2 text, stage stage, history stage[], specs jsonb,
    drafts jsonb[], size jsonb, box carton, boxes carton[], price numeric, prices numeric[], sold bigint, made_at timestamp,
    seen_at timestamptz, launch date, maker_id int references maker
  );
  create index on product (maker_id);
  create table shelf (aisle text, slot int, note text, primary key (aisle, slot));
  create table coupon (code uuid primary key default gen_random_uuid(), percent int);
  create function product_banner(product product, times int default 1) returns text stable language sql
    as 'select repeat(product.name, times)';
  create function product_share(product product) returns int stable language sql as 'select 100 / product.stock';
  create function product_strict_share(product product) returns int stable language sql as 'select 100 / product.stock';
  comment on function product_strict_share is '@notNull';
`;

export const shopRows = `
  set search_path = shop;
  truncate maker, profile, product, shelf, coupon restart identity;
  insert into maker (name, town) values ('Anvil', 'Ely'), ('Bellows', null), ('Chisel', 'Ely');
  insert into profile (maker_id, motto) values (2, 'Blow by blow');
  insert into product (name, stock, stage, maker_id) values
    ('Axe', 5, 'onSale', 1), ('Bolt', 2, 'in_review', 1), ('Clamp', null, 'draft', 2), ('Drill', 5, null, null);
  insert into shelf values ('b', 2, 'x'), ('a"\\', 1, 'x'), ('b', 1, 'x');
`;

const stages = ['draft', 'in_review', 'onSale', '2nd_hand'] as const;
const box = () => t.object({ id: t.int(), widthMm: t.int(), stage: t.enum(stages), notes: t.json() });

// Written as a user would, with no name of the server's in them.

export class Maker extends defineModel('Maker', {
  id: t.int(),
  name: t.string(),
  town: t.string(),
  profile: t.one<Profile>(() => Profile),
  products: t.many<Product>(() => Product, { inverse: 'maker' }),
}) {}

export class Profile extends defineModel('Profile', {
  id: t.int(),
  motto: t.string(),
  makerId: t.int(),
  maker: t.one<Maker>(() => Maker, { key: 'makerId' }),
}) {}

export class Product extends defineModel('Product', {
  id: t.int(),
  name: t.string(),
  stock: t.int(),
  line2: t.string(),
  stage: t.enum(stages),
  history: t.array(t.enum(stages)),
  specs: t.json(),
  drafts: t.array(t.json()),
  size: t.object({ id: t.int(), depth: t.number() }, { scalar: 'JSON' }),
  box: box(),
  boxes: t.array(box()),
  price: t.decimal(),
  prices: t.array(t.decimal()),
  sold: t.bigint(),
  madeAt: t.date(),
  seenAt: t.date(),
  launch: t.day(),
  banner: t.string({ generated: true }),
  makerId: t.int(),
  maker: t.one<Maker>(() => Maker, { key: 'makerId' }),
}) {}

export class Shelf extends defineModel(
  'Shelf',
  { aisle: t.string(), slot: t.int(), note: t.string() },
  { identifier: ['aisle', 'slot'] },
) {}

export class Coupon extends defineModel('Coupon', { code: t.string(), percent: t.int() }, { identifier: 'code' }) {}

/** The servers over one copy of the shop. */
export interface Shop {
  readonly version: 4 | 5;
  readonly pool: pg.Pool;
  /** `plain` has no plugin and no option, `filter` only the plugin, and `open` also the other way of sending JSON. */
  readonly urls: Record<'plain' | 'filter' | 'open', string>;
}

/** A request body, as sent. */
export interface Body {
  query: string;
  variables?: any;
}

/** A client with a scope of its own, and the bodies it sent. `send` stands between it and the server. */
export function connect(
  { version, urls }: Shop,
  server: keyof Shop['urls'],
  options: Partial<PostgraphileOptions> = {},
  send: (body: Body, forward: (body: Body) => Promise<Response>) => Promise<Response> = (body, forward) =>
    forward(body),
) {
  const sent: Body[] = [];
  const querier = new HttpQuerier(urls[server], {
    dialect: postgraphile({ version, ...(server === 'open' && { dynamicJson: version === 4 }), ...options }),
    retry: 0,
    fetch: (url, init) => {
      sent.push(JSON.parse(init.body as string));
      return send(structuredClone(sent.at(-1)!), (body) => fetch(url, { ...init, body: JSON.stringify(body) }));
    },
  });
  return { on: { scope: new Scope({ queriers: [querier] }) }, sent };
}

/** The first column of a query's rows. */
export async function column({ pool }: Shop, text: string) {
  return (await pool.query({ text, rowMode: 'array' })).rows.map(([value]) => value);
}

/** What an operation fails with. */
export async function failure(operation: PromiseLike<unknown>): Promise<any> {
  try {
    await operation;
  } catch (error) {
    return error;
  }
  throw new Error('The operation succeeded.');
}
