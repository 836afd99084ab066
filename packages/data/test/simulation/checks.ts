import { Scope } from '@rxrepo/data';
import type { Client, Watch } from './client.js';
import { writesOf } from './protocol.js';
import { describeQuery, picture, rowsOf } from './queries.js';
import { verify, type World } from './world.js';

const repeated = <Item>(items: readonly Item[]) => items.find((item, index) => items.indexOf(item) < index);

/** What must hold after every step. */
export function checkAlways(client: Client, { server }: World) {
  if (client.failures.length) throw client.failures[0];
  const targets = client.link.open.flatMap((call) => [
    ...new Set(writesOf(call).flatMap(({ type, id }) => (id ? `${type}#${id}` : []))),
  ]);
  verify(!repeated(targets), 'Two writes to one row are in flight', () => repeated(targets)!);
  client.ledger.check(client.rows.keys());
  for (const watch of client.watches) {
    const rows = rowsOf(watch.state);
    verify(!rows.some((row) => row.$state.deleted), 'A live query shows a deleted row', () => describeQuery(watch));
    verify(!repeated(rows), 'A live query shows a row twice', () => describeQuery(watch));
  }
  // Only the notes that the server began with share titles.
  const titles: string[] = [...server.tables.Note.values()].flatMap(({ title }) => (title?.length > 1 ? title : []));
  verify(!repeated(titles), 'A create with a client-made key is doubled', () => repeated(titles)!);
}

/** What must hold once every call is answered and every timer has run. */
export async function checkAtRest(client: Client, world: World) {
  verify(!client.running, 'An operation never ended', () => `${client.running} of ${client.name}`);
  for (const row of client.rows.keys()) {
    const { saving, deleting, loading } = row.$state;
    verify(!saving && !deleting && !loading, 'A flag is stuck', () => `${client.name}'s ${client.label(row)}`);
  }
  for (const watch of client.watches) await compareWithFresh(client, watch, world);
}

async function compareWithFresh({ name }: Client, watch: Watch, { server, models }: World) {
  const { type, id, filter, graph, state } = watch;
  const options = { scope: new Scope({ queriers: [server] }) };
  const answer = id
    ? { result: await models[type].findOne({ id }, graph, options) }
    : await models[type].findAll(filter, graph, options);
  const [live, fresh] = [state, answer].map((shown) => {
    const rows = rowsOf(shown);
    // With no sort and no promise from the dialect, any order is right.
    if (!server.dialect.ordered && !filter.sort) rows.sort((a, b) => a.id - b.id);
    const { total, loading = false, error } = shown;
    const ids = rows.map((row) => row.id).join();
    return {
      loading,
      error: error?.message,
      ids,
      count: total,
      rows: rows.map((row) => picture(row, graph, shown === answer)),
    };
  });
  const field = firstDifference(live, fresh, 'rows');
  verify(!field, `A live query differs from a fresh one in ${field}`, () =>
    [`${name}'s ${describeQuery(watch)}`, ` live ${JSON.stringify(live)}`, `fresh ${JSON.stringify(fresh)}`].join('\n'),
  );
}

/** The name of the first field in which two pictures differ. */
function firstDifference(a: any, b: any, name: string): string | undefined {
  if (a === b) return undefined;
  if (!a || !b || typeof a !== 'object' || a.length !== b.length || a.id !== b.id) return name;
  for (const key of Object.keys(a)) {
    const field = firstDifference(a[key], b[key], Array.isArray(a) ? name : key);
    if (field) return field;
  }
  return undefined;
}
