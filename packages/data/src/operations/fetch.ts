import { AsyncSubject, Observable, Subscription } from 'rxjs';
import { DecodeError, type QuerierError } from '../errors.js';
import { entry, isList } from '../fields/plain.js';
import type { Dialect } from '../querier/dialect.js';
import type { Querier } from '../querier/querier.js';
import { tablesOf, type Read } from '../query/read.js';
import { covers, markRead } from '../store/hydrate.js';
import { Intake } from '../store/intake.js';
import { batch } from '../store/notify.js';
import { RECORD, type Instance } from '../store/record.js';
import { Settlement } from '../store/settlement.js';
import type { Store } from '../store/store.js';
import { exchange } from './exchange.js';
import { hooksOf, runHooks } from './hooks.js';

/** The outcome of a read. */
export interface Found {
  readonly models: Instance[];
  readonly total: number;
  /** The rows behind `models`, if they came in a reply. */
  readonly rows?: readonly Dialect.Row[];
  readonly errors?: readonly QuerierError.Entry[];
  /** The models whose `afterLoad` hook is due. */
  readonly hooked?: ReadonlySet<Instance>;
  /** Whether the members of some `many` were refused for later news, which may have been of one member only. */
  readonly outranked?: boolean;
  /** When the request began. */
  readonly time: number;
}

export interface FetchOptions {
  readonly allowErrors?: boolean;
  /** A request that began before this time cannot be shared. */
  readonly notBefore?: number;
  /** Sees the reply before it is entered. The request is then not shared. */
  readonly prepare?: (page: Dialect.Page, settlement: Settlement) => void;
  /** Runs when the reply is entered, before anyone is told. */
  readonly applied?: (found: Found) => void;
}

interface Flight {
  readonly read: Read;
  readonly querier: Querier;
  readonly time: number;
  readonly callers: Set<FetchOptions>;
  readonly outcome: AsyncSubject<Found>;
  readonly abort: Subscription;
}

const flights = new WeakMap<Store, Map<string, Flight>>();

const answerKey = ({ table, key }: Read): string => `${table.name} ${key}`;

/** What the store can say to a read: from a snapshot, or no older than `maxAge`. */
export function recall(store: Store, read: Read, maxAge: number | undefined): (Found & { use(): void }) | undefined {
  const now = store.tick();
  if (read.empty) return { models: [], total: 0, time: now, use: () => undefined };
  const shelf = store.shelf(read.table);
  const known = read.identity === undefined ? undefined : shelf.get(read.identity);
  const remembered = store.answers.get(answerKey(read));
  const answer = known ? undefined : remembered;
  const restored = remembered?.restored || store.unread.has(known!);
  if (!restored && !maxAge) return undefined;
  const since = restored ? 0 : now - maxAge!;
  const outdated = (): boolean =>
    !answer ||
    answer.time < since ||
    tablesOf(read).some((table) => store.shelf(table).written > (restored ? 0 : answer.time));
  if (!known && outdated()) return undefined;
  const records = known ? [known] : answer!.keys.map((key) => shelf.get(key)!);
  if (!records.every((record) => record && covers(record, read.plan, since))) return undefined;
  return {
    models: records.map(({ model }) => model),
    total: answer?.total ?? 1,
    time: now,
    use() {
      if (remembered) remembered.restored = false;
      markRead(store, records);
    },
  };
}

/** Enters the rows of a read. `applied` runs before anyone is told of them. */
export function land(
  store: Store,
  read: Read,
  page: Dialect.Page,
  time: number,
  callers: Iterable<FetchOptions>,
  failures: readonly QuerierError[] = [],
): Found {
  const { table, plan } = read;
  if (!isList(page?.rows) || !Number.isFinite(page.total))
    throw new DecodeError(`${table.name}: expected rows and a total.`);
  const tolerant = failures.length > 0;
  const rows = tolerant ? page.rows.filter(Boolean) : page.rows;
  return batch(() => {
    const settlement = new Settlement(store, time, undefined, read);
    for (const { prepare } of callers) prepare?.({ ...page, rows }, settlement);
    const intake = new Intake(store, time, { tolerant });
    const all = intake.rows(table, plan, rows);
    intake.commit(settlement);
    settlement.finish();
    const whole = !all.includes(undefined);
    const models = (whole ? all : all.filter(Boolean)) as Instance[];
    const found: Found = {
      models,
      total: page.total - (all.length - models.length),
      rows: whole ? rows : rows.filter((_, index) => all[index]),
      errors: tolerant ? failures.flatMap(({ errors = [] }) => errors) : undefined,
      hooked: intake.hooked,
      outranked: intake.outranked,
      time,
    };
    if (!tolerant && !plan.partial) {
      store.remember(answerKey(read), {
        type: table.name,
        keys: models.map((model) => model[RECORD].key),
        total: found.total,
        time,
        tables: tablesOf(read),
      });
    }
    for (const { applied } of callers) applied?.(found);
    return found;
  });
}

export async function afterLoad({ hooked }: Pick<Found, 'hooked'>): Promise<void> {
  await runHooks(hooksOf(hooked ?? [], () => ['afterLoad']));
}

async function fly(store: Store, flight: Flight, allowErrors: boolean | undefined, leave: () => void): Promise<Found> {
  const { read, querier, time, abort, callers } = flight;
  const { table, request } = read;
  const call = { store, table, querier, request };
  const failures = allowErrors ? [] : undefined;
  let found: Found;
  try {
    let page: Dialect.Page;
    if (request.kind === 'findAll') page = await exchange(call, querier.dialect.findAll(request), abort, failures);
    else {
      const row = await exchange(call, querier.dialect.findOne(request), abort, failures);
      page = row === null ? { rows: [], total: 0 } : { rows: [row], total: 1 };
    }
    if (abort.closed) return { models: [], total: 0, time };
    found = land(store, read, page, time, callers, failures);
  } finally {
    leave();
  }
  if (found.hooked?.size) await afterLoad(found);
  return found;
}

/** Asks the server. Equal reads share a request, which is aborted when the last of them unsubscribes. */
export function fetch(store: Store, read: Read, options: FetchOptions): Observable<Found> {
  return new Observable((subscriber) => {
    const querier = store.scope.registry.pick(read.table.model, 'query');
    const key = `${answerKey(read)} ${read.plan.key} ${!!options.allowErrors}`;
    const open = entry(flights, store, () => new Map<string, Flight>());
    const shared = options.prepare ? undefined : open.get(key);
    const joins =
      shared?.read.table === read.table &&
      shared.querier === querier &&
      shared.time > Math.max(store.settled, options.notBefore ?? 0);
    const flight: Flight = joins
      ? shared
      : {
          read,
          querier,
          time: store.begin(),
          callers: new Set(),
          outcome: new AsyncSubject(),
          abort: new Subscription(),
        };
    const { callers, outcome, abort } = flight;
    const leave = (): void => {
      if (open.get(key) === flight) open.delete(key);
      store.end(flight.time);
    };
    callers.add(options);
    outcome.subscribe(subscriber).add(() => {
      callers.delete(options);
      if (callers.size) return;
      abort.unsubscribe();
      leave();
    });
    if (joins) return;
    if (!options.prepare) open.set(key, flight);
    fly(store, flight, options.allowErrors, leave).then(
      (found) => (outcome.next(found), outcome.complete()),
      (error) => outcome.error(error),
    );
  });
}
