import type { Cache } from '../cache/cache.js';
import { covers, markRead } from '../cache/coverage.js';
import { RECORD, type Instance } from '../cache/instance.js';
import type { QuerierError } from '../errors.js';
import type { Matches } from '../query/list-size.js';
import type { Row } from '../query/request.js';
import { tablesOf, type Read } from '../query/read.js';

/** The outcome of a read. */
export interface Found extends Matches {
  readonly models: Instance[];
  /** The rows behind `models`, if they came in a reply. */
  readonly rows?: readonly Row[];
  readonly errors?: readonly QuerierError.Entry[];
  /** The models whose `afterLoad` hook is due. */
  readonly hooked?: ReadonlySet<Instance>;
  /** Whether the members of some `many` were refused for a later change, which may have been to one member only. */
  readonly overtaken?: boolean;
}

/** An outcome that came from the cache. Call `use` when it is shown, since a restored one answers only once. */
export interface Recalled extends Found {
  use(retainFor: number | undefined): void;
}

/** Whether the caller of a read wants its matches counted. */
export const counts = ({ request }: Read): boolean => !('count' in request);

/** The outcome of a read that nothing matches. */
export const nothing = (read: Read): Found => ({ models: [], total: 0, counted: counts(read) });

export const answerKey = ({ table, key }: Read): string => `${table.name} ${key}`;

/** Notes the answer to a read that began at `time`. With `maxAge`, its models stay alive that long. */
export function remember(cache: Cache, read: Read, found: Found, time: number, maxAge: number): void {
  const { models, total, counted } = found;
  const key = answerKey(read);
  const identities = models.map((model) => model[RECORD].identity);
  cache.answers.remember(key, { type: read.table.name, identities, total, counted, time, tables: tablesOf(read) });
  if (maxAge) cache.answers.retain(key, models, maxAge);
}

/** What the cache can say to a read: from a snapshot, or no older than `maxAge`. */
export function recall(cache: Cache, read: Read, maxAge: number | undefined): Recalled | undefined {
  if (read.empty) return { ...nothing(read), use: () => undefined };
  const map = cache.mapOf(read.table);
  const known = read.identity === undefined ? undefined : map.get(read.identity);
  const remembered = cache.answers.all.get(answerKey(read));
  const answer = known ? undefined : remembered;
  const restored = remembered?.restored || cache.unread.has(known!);
  if (!restored && !maxAge) return undefined;
  const since = restored ? 0 : cache.clock.tick() - maxAge!;
  const outdated = (): boolean =>
    !answer ||
    answer.time < since ||
    tablesOf(read).some((table) => cache.mapOf(table).writtenAt > (restored ? 0 : answer.time));
  if (!known && outdated()) return undefined;
  const records = known ? [known] : answer!.identities.map((identity) => map.get(identity)!);
  if (!records.every((record) => record && covers(record, read.plan, since))) return undefined;
  const models = records.map(({ model }) => model);
  return {
    models,
    total: answer?.total ?? 1,
    counted: answer?.counted ?? true,
    use(retainFor) {
      if (remembered) remembered.restored = false;
      if (retainFor) cache.answers.retain(answerKey(read), models, retainFor);
      markRead(cache, records);
    },
  };
}
