import { defineModel, QuerierError, t } from '@rxrepo/data';
import type { Observable } from 'rxjs';
import { afterAll, beforeAll, beforeEach, describe, expect, it, onTestFinished, vi } from 'vitest';
import { embedded, type Database } from './databases.js';
import { serve, type Server } from './servers.js';
import { column, connect, failure, type Body, type Shop } from './shop.js';

const tables = `
  create schema effects;
  set search_path = effects;
  create collation any_case (provider = icu, locale = '@colStrength=secondary', deterministic = false);
  create table twig (
    id int primary key, parent_id int references twig on delete cascade, twin_id int references twig on delete set null
  );
  create table cart (id int primary key, total int not null default 0);
  create table entry (
    id serial primary key, price int not null check (price > 0), edits int not null default 0,
    cart_id int default 1 references cart
  );
  create function add_up() returns trigger language plpgsql as $$ begin
    update effects.cart set total = (select coalesce(sum(price), 0) from effects.entry where cart_id = cart.id);
    return null;
  end $$;
  create trigger add_up after insert or update or delete on entry execute function add_up();
  create function count_edit() returns trigger language plpgsql as $$ begin new.edits = old.edits + 1; return new; end $$;
  create trigger count_edit before update on entry for each row execute function count_edit();
  create table article (slug text collate any_case primary key, title text, body text);
  create function derive_slug() returns trigger language plpgsql as $$ begin new.slug = lower(new.title); return new; end $$;
  create trigger derive_slug before update of title on article for each row execute function derive_slug();
  create table ticket (id uuid primary key, subject text);
`;

const rows = `
  set search_path = effects;
  truncate twig, cart, entry, article, ticket restart identity;
  insert into twig values (1, null, null), (2, 1, null), (3, 2, null), (4, null, 3);
  insert into cart values (1), (2);
  insert into entry (price, cart_id) values (1, 1), (2, 1), (4, 2);
  insert into article values ('home', 'Home', 'Stored');
`;

class Twig extends defineModel('Twig', {
  id: t.int(),
  parentId: t.int(),
  parent: t.one<Twig>(() => Twig, { key: 'parentId' }),
  twinId: t.int(),
  twin: t.one<Twig>(() => Twig, { key: 'twinId' }),
}) {}

class Cart extends defineModel('Cart', {
  id: t.int(),
  total: t.int({ generated: true }),
  entries: t.many<Entry>(() => Entry, { inverse: 'cart' }),
}) {}

class Entry extends defineModel('Entry', {
  id: t.int(),
  price: t.int(),
  edits: t.int({ generated: true }),
  cartId: t.int(),
  cart: t.one<Cart>(() => Cart, { key: 'cartId' }),
}) {}

const Article = defineModel(
  'Article',
  { slug: t.string(), title: t.string(), body: t.string() },
  { identifier: 'slug' },
);

const Ticket = defineModel('Ticket', {
  id: t.string({ scalar: 'UUID', default: () => crypto.randomUUID() }),
  subject: t.string(),
});

let database: Database;
let server: Server;
let shop: Shop;

beforeAll(async () => {
  database = await embedded();
  await database.pool.query(tables);
  server = await serve(database.pool, { version: 4, schema: 'effects' });
  shop = { version: 4, pool: database.pool, urls: { plain: server.url, filter: '', open: '' } };
}, 180_000);
beforeEach(() => database.pool.query(rows));
afterAll(async () => {
  await server?.close();
  await database?.close();
});

const eventually = (check: () => void) => vi.waitFor(check, { timeout: 10_000, interval: 5 });

/** Subscribes until the test ends, and waits for the first answer. */
async function watch<State extends { loading: boolean; error: unknown }>(live: Observable<State>) {
  const seen = { last: undefined as unknown as State };
  const subscription = live.subscribe((state) => (seen.last = state));
  onTestFinished(() => subscription.unsubscribe());
  await eventually(() => expect(seen.last.loading).toBe(false));
  expect(seen.last.error).toBeUndefined();
  return seen;
}

describe('live queries follow what the database does by itself', () => {
  it('for CASCADE and SET NULL within one table', async () => {
    const { on } = connect(shop, 'plain');
    const list = await watch(Twig.watchAll({}, ['twinId'], on));
    await Twig.deleteOne(1, on);
    expect(await column(shop, 'select id from effects.twig where twin_id is null')).toEqual([4]);
    await eventually(() => expect(list.last).toMatchObject({ total: 1, result: [{ id: 4, twinId: null }] }));
  });

  it('for a total that a trigger keeps, in a list that is sorted by it', async () => {
    const { on } = connect(shop, 'plain');
    const carts = await watch(Cart.watchAll({ sort: 'total' }, ['total', { entries: ['price'] }], on));
    await Object.assign(Entry.peek(1, on)!, { price: 10 }).save();
    expect(await column(shop, 'select total from effects.cart order by id')).toEqual([12, 4]);
    await eventually(() => expect(carts.last.result.map(({ total }) => total)).toEqual([4, 12]));
  });

  it('for a trigger on a row that is moved through a many', async () => {
    const { on } = connect(shop, 'plain');
    const entry = await watch(Entry.watchOne({ id: 3 }, ['edits', 'cartId'], on));
    const cart = (await Cart.findOne({ id: 1 }, [{ entries: [] }], on))!;
    cart.entries.push(entry.last.result!);
    await cart.save();
    expect(await column(shop, 'select edits from effects.entry where id = 3')).toEqual([1]);
    await eventually(() => expect(entry.last.result).toMatchObject({ edits: 1, cartId: 1 }));
  });

  it('for a foreign key that is a column default', async () => {
    const { on } = connect(shop, 'plain');
    const cart = await watch(Cart.watchOne({ id: 1 }, [{ entries: ['price'] }], on));
    await new Entry({ price: 8 }).save(undefined, on);
    expect(await column(shop, 'select cart_id from effects.entry where price = 8')).toEqual([1]);
    await eventually(() => expect(cart.last.result!.entries.map(({ price }) => price).sort()).toEqual([1, 2, 8]));
  });

  it.each([
    ['a trigger that changes the key', 'home', { title: 'Start' }, 'start'],
    ['a key that ignores case', 'HOME', { body: 'Saved' }, 'home'],
  ])('for %s', async (_, slug, change, answered) => {
    const { on } = connect(shop, 'plain');
    const list = await watch(Article.watchAll({}, undefined, on));
    const article = await Object.assign(Article.hydrate({ slug }, on), change).save();
    expect(await column(shop, 'select slug from effects.article')).toEqual([answered]);
    expect(article).toMatchObject(change);
    await eventually(() => expect(list.last).toMatchObject({ total: 1, result: [{ slug: answered, ...change }] }));
    await article.delete();
    await eventually(() => expect(list.last).toMatchObject({ total: 0, result: [] }));
  });
});

describe('a constraint', () => {
  it('that refuses one row of a batch leaves its error on that row alone', async () => {
    const entries = [8, -1, 16].map((price) => new Entry({ price }));
    const error = await failure(Entry.saveAll(entries, undefined, connect(shop, 'plain').on));
    expect(entries.map(({ $state }) => $state.new)).toEqual([false, true, false]);
    expect(entries.map(({ $state }) => $state.error)).toEqual([undefined, error, undefined]);
  });

  /** A client whose first mutation travels as `carry` says. */
  function withFirstMutation(carry: (send: () => Promise<Response>) => Promise<Response>) {
    let mutations = 0;
    const isFirst = ({ query }: Body) => query.startsWith('mutation') && !mutations++;
    return connect(shop, 'plain', {}, (body, forward) => (isFirst(body) ? carry(() => forward(body)) : forward(body)));
  }

  it('on the primary key does not block a create whose reply was lost', async () => {
    const { on } = withFirstMutation((send) => send().then(() => Promise.reject(new TypeError('fetch failed'))));
    const ticket = new Ticket({ subject: 'First' });
    expect(await failure(ticket.save(undefined, on))).toBeInstanceOf(QuerierError);
    await Object.assign(ticket, { subject: 'Second' }).save(undefined, on);
    expect([ticket.$state.new, await column(shop, 'select subject from effects.ticket')]).toEqual([false, ['Second']]);
  });

  it('on the primary key does not fail a create that the browser sent twice', async () => {
    const { on } = withFirstMutation((send) => send().then(send));
    const ticket = await new Ticket({ subject: 'Once' }).save(undefined, on);
    expect([ticket.$state.new, await column(shop, 'select subject from effects.ticket')]).toEqual([false, ['Once']]);
  });
});
