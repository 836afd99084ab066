import { DecodeError } from '../errors.js';
import { entry, isList, isPlain, type Plain } from '../fields/plain.js';
import { encode } from '../fields/stored.js';
import { Intake } from '../store/intake.js';
import { batch } from '../store/notify.js';
import { RECORD, isInstance, isNew } from '../store/record.js';
import { Settlement } from '../store/settlement.js';
import type { Shelf } from '../store/shelf.js';
import { leadsTo, type Answer, type Store } from '../store/store.js';

const VERSION = 1;

/** Rows by type, with relations as identifiers; and for each read its key, type, total and identities. */
interface Content {
  rows: [string, Plain[]][];
  reads: [string, string, number, unknown[]][];
}

/** Restored rows of the types that the scope has not met yet. A snapshot names types, and only a call brings a class. */
const waiting = new WeakMap<Store, Map<string, Plain[]>>();

/** FNV-1a, to notice damage that leaves the JSON well-formed. */
function checksum(text: string): number {
  let hash = 0x811c9dc5;
  for (let index = 0; index < text.length; index++) hash = Math.imul(hash ^ text.charCodeAt(index), 0x1000193);
  return hash >>> 0;
}

export function snapshot(store: Store): string {
  const rows = new Map([...(waiting.get(store) ?? [])].map(([type, list]) => [type, [...list]]));
  const known = (member: unknown): boolean =>
    !isInstance(member) || (!isNew(member) && member[RECORD].status !== 'deleted');
  for (const shelf of store.shelves.values()) {
    shelf.sweep(({ table, confirmed }) => {
      const row: Plain = {};
      for (const field of table.list) {
        const stored = confirmed[field.slot];
        if (stored !== undefined && known(stored))
          row[field.name] = encode(field, isList(stored) ? stored.filter(known) : stored, 'name');
      }
      entry(rows, table.name, () => []).push(row);
    });
  }
  const holds = ({ time, tables }: Answer): boolean =>
    [...store.shelves.values()].every(
      ({ table, stale, written }) => time > (tables?.includes(table) === false ? stale : written),
    );
  const content: Content = {
    rows: [...rows],
    reads: [...store.answers]
      .filter(([, answer]) => answer.restored || holds(answer))
      .map(([key, { type, total, keys }]) => [key, type, total, [...keys]]),
  };
  const text = JSON.stringify({
    rxrepo: 'snapshot',
    version: VERSION,
    checksum: checksum(JSON.stringify(content)),
    content,
  });
  return text.replace(
    /[<>&\u2028\u2029]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

function contentOf(text: string): Content {
  const refused = (problem: string): DecodeError =>
    new DecodeError(`The snapshot ${problem}. Leave it out, and the page fetches its data.`);
  let parsed: unknown;
  let sum: number | undefined;
  try {
    parsed = JSON.parse(text);
    sum = checksum(JSON.stringify((parsed as Plain).content));
  } catch {
    // The checks below say what is wrong.
  }
  if (!isPlain(parsed) || parsed.rxrepo !== 'snapshot')
    throw refused('is damaged, or is not the text that scope.snapshot() gave');
  if (parsed.version !== VERSION)
    throw refused(`has version ${Number(parsed.version)}, and this release reads version ${VERSION}`);
  if (sum === undefined || parsed.checksum !== sum) throw refused('is damaged');
  return parsed.content as Content;
}

function enter(store: Store, batches: readonly (readonly [Shelf, readonly Plain[]])[]): void {
  // The rows are older than any reply that is on its way.
  const time = Math.min(store.tick(), store.oldest() - 0.001);
  const intake = new Intake(store, time, { serialised: true, filling: true });
  for (const [{ table }, rows] of batches) intake.rows(table, undefined, rows);
  const settlement = new Settlement(store, time);
  batch(() => {
    intake.commit(settlement);
    settlement.finish();
  });
}

export function restore(store: Store, text: string): void {
  const { rows, reads } = contentOf(text);
  const left = new Map(rows);
  const met = [...store.shelves.values()].map((shelf) => [shelf, left.get(shelf.table.name) ?? []] as const);
  enter(store, met);
  for (const [{ table }] of met) left.delete(table.name);

  const later: Map<string, Plain[]> = entry(waiting, store, () => {
    store.news.subscribe((news) => {
      if (news.kind !== 'stale') return;
      // Rows that entered after an invalidation would count as newer than it.
      if (news.model) later.delete((news.model as { type: string }).type);
      else later.clear();
    });
    return new Map<string, Plain[]>();
  });
  for (const [type, list] of left) later.set(type, [...(later.get(type) ?? []), ...list]);
  const time = store.tick();
  for (const [key, type, total, keys] of reads) store.remember(key, { type, total, keys, time, restored: true });

  store.onShelf = (shelf) => {
    const list = later.get(shelf.table.name);
    if (!list) return;
    later.delete(shelf.table.name);
    try {
      enter(store, [[shelf, list]]);
    } catch (error) {
      // Rows that no longer fit the model are left out, and the read that needs them asks the server.
      if (!(error instanceof DecodeError)) throw error;
    }
    // A delete since then could not mark these rows as doubtful, as they had no shelf.
    const cascades = ({ table, deleted }: Shelf): boolean => deleted > time && leadsTo(shelf.table.relations, table);
    if ([...store.shelves.values()].some(cascades)) shelf.written = shelf.stale = store.tick();
  };
  for (const shelf of store.shelves.values()) store.onShelf(shelf);
}
