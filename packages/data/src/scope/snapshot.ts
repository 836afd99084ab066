import type { Answer } from '../cache/answers.js';
import type { Cache } from '../cache/cache.js';
import type { IdentityMap } from '../cache/identity-map.js';
import { isDeleted, isInstance, isNew } from '../cache/instance.js';
import { DecodeError } from '../errors.js';
import type { FieldInfo } from '../fields/field-info.js';
import { entry, isList, isNil, isPlain, type Plain } from '../fields/plain.js';
import { leadsTo, onesOf } from '../fields/relations.js';
import { encode } from '../fields/stored.js';
import { Normalizer } from '../ingest/normalize.js';
import { transact } from '../ingest/transact.js';

const VERSION = 1;

/**
 * Rows by type, with relations as identifiers; and for each read its key, type, total and identities. A read that was
 * not counted also says whether more rows follow, and if so its total means nothing.
 */
interface Content {
  rows: [string, Plain[]][];
  reads: [key: string, type: string, total: number, identities: unknown[], hasMore?: boolean][];
}

/** Restored rows of the types that the scope has not met yet. A snapshot names types, and only a call brings a class. */
const waiting = new WeakMap<Cache, Map<string, Plain[]>>();

/** FNV-1a, to notice damage that leaves the JSON well-formed. */
function checksum(text: string): number {
  let hash = 0x811c9dc5;
  for (let index = 0; index < text.length; index++) hash = Math.imul(hash ^ text.charCodeAt(index), 0x1000193);
  return hash >>> 0;
}

export function snapshot(cache: Cache): string {
  const rows = new Map([...(waiting.get(cache) ?? [])].map(([type, list]) => [type, [...list]]));
  const known = (member: unknown): boolean => !isInstance(member) || (!isNew(member) && !isDeleted(member));
  const isWhole = (field: FieldInfo, stored: unknown): boolean => {
    if (field.codec || isNil(stored) || field.linked) return known(stored);
    if (isList(stored)) return stored.every((item) => isWhole(field.element!, item));
    // Rows inside an object stay there when they are deleted, with nothing left to name them by.
    return Object.entries(stored as Plain).every(([name, item]) => {
      const member = field.fields!.get(name)!;
      return member.linked ? [item].flat().every(known) : isWhole(member, item);
    });
  };
  for (const map of cache.maps.values()) {
    map.sweep(({ table, confirmed }) => {
      const row: Plain = {};
      for (const field of table.list) {
        const stored = confirmed[field.slot];
        if (stored !== undefined && isWhole(field, stored))
          row[field.name] = encode(field, isList(stored) ? stored.filter(known) : stored, 'name');
      }
      entry(rows, table.name, () => []).push(row);
    });
  }
  // The engine may tell of collected rows much later than it collects them.
  cache.forgetIncompleteAnswers();
  const holds = ({ time, tables }: Answer): boolean =>
    [...cache.maps.values()].every(
      ({ table, invalidatedAt, writtenAt }) => time > (tables?.includes(table) === false ? invalidatedAt : writtenAt),
    );
  const content: Content = {
    rows: [...rows],
    reads: [...cache.answers.all]
      .filter(([, answer]) => answer.restored || holds(answer))
      .map(([key, { type, total, counted, identities }]) => {
        const hasMore = total === Infinity;
        return counted
          ? [key, type, total, [...identities]]
          : [key, type, hasMore ? 0 : total, [...identities], hasMore];
      }),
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

function enter(cache: Cache, batches: readonly (readonly [IdentityMap, readonly Plain[]])[]): void {
  // The rows are older than any reply that is on its way.
  const at = Math.min(cache.clock.tick(), cache.oldestRequest() - 0.001);
  transact(cache, { source: 'restore', at }, (tx) => {
    const normalizer = new Normalizer(tx, { serialised: true, filling: true });
    for (const [{ table }, rows] of batches) normalizer.rows(table, undefined, rows);
    normalizer.apply();
  });
}

export function restore(cache: Cache, text: string): void {
  const { rows, reads } = contentOf(text);
  const left = new Map(rows);
  const met = [...cache.maps.values()].map((map) => [map, left.get(map.table.name) ?? []] as const);
  enter(cache, met);
  for (const [{ table }] of met) left.delete(table.name);

  const later: Map<string, Plain[]> = entry(waiting, cache, () => {
    cache.updates.subscribe((update) => {
      if (update.kind !== 'invalidate') return;
      // Rows that entered after an invalidation would count as newer than it.
      if (update.model) later.delete((update.model as { type: string }).type);
      else later.clear();
    });
    return new Map<string, Plain[]>();
  });
  for (const [type, list] of left) later.set(type, [...(later.get(type) ?? []), ...list]);
  const time = cache.clock.tick();
  for (const [key, type, total, identities, hasMore] of reads) {
    const matches = { total: hasMore ? Infinity : total, counted: hasMore === undefined };
    cache.answers.remember(key, { ...matches, type, identities, time, restored: true });
  }

  cache.onNewMap = (map) => {
    const list = later.get(map.table.name);
    if (!list) return;
    later.delete(map.table.name);
    try {
      enter(cache, [[map, list]]);
    } catch (error) {
      // Rows that no longer fit the model are left out, and the read that needs them asks the server.
      if (!(error instanceof DecodeError)) throw error;
    }
    // A delete since then could not outdate these rows, as they had no records.
    const cascades = ({ table, deletedAt }: IdentityMap): boolean =>
      deletedAt > time && leadsTo(onesOf(map.table), table);
    if ([...cache.maps.values()].some(cascades)) map.invalidate(cache.clock.tick());
  };
  for (const map of cache.maps.values()) cache.onNewMap(map);
}
