import { batch } from '../cache/batch.js';
import type { Cache } from '../cache/cache.js';
import { RECORD, type Instance } from '../cache/instance.js';
import type { CacheRecord } from '../cache/record.js';
import { isKindOf } from '../fields/relations.js';
import { tableOf, type Table } from '../fields/table.js';
import { ArgumentForks } from '../ingest/arguments.js';
import { markLoaded } from '../ingest/loaded.js';
import { Normalizer } from '../ingest/normalize.js';
import { Overlap } from '../ingest/overlap.js';
import { transact } from '../ingest/transact.js';
import type { Transaction } from '../ingest/transaction.js';
import type { Plan } from '../query/plan.js';
import { invalidateAffected, tablesIn } from '../transport/affects.js';
import { cacheFor, querierFor, type Call } from '../transport/call.js';
import { exchange } from '../transport/exchange.js';
import { hooksOf, runHooks } from '../transport/hooks.js';
import { outcomeOfCall } from '../transport/outcome.js';
import { explain } from '../transport/server-issues.js';
import { Guess } from './guess.js';
import { present, resultNode, rowsIn } from './result.js';
import type { Signature } from './signature.js';
import type { MutationOptions } from './types.js';

/** The reply to a mutation, and what is needed to enter it. */
interface Reply {
  readonly wire: unknown;
  /** The envelope's plan. */
  readonly plan: Plan;
  readonly sentAt: number;
  readonly affected: readonly Table[] | undefined;
}

/** A row that the cache has not seen may be new. Where no refetch follows, lists must take it from the reply. */
function offerToLists(tx: Transaction, record: CacheRecord, { affected }: Reply): void {
  if (!affected || affected.some(({ model }) => isKindOf(record.table, model))) return;
  tx.change(record).kind = 'upsert';
  for (const field of record.table.list)
    if (record.confirmed[field.slot] !== undefined) tx.note(record, field, undefined);
}

/** Enters the rows of a reply as written. The result itself is not cached, since it may be a secret such as a token. */
function enter(cache: Cache, reply: Reply, guess: Guess): { stored: unknown; hooked: Iterable<Instance> } {
  const { wire, plan, sentAt } = reply;
  const node = resultNode(plan);
  const overlap = new Overlap(cache, sentAt);
  const written = overlap.wins.bind(overlap);
  const entered = transact(cache, { source: 'write', sentAt, replyTo: reply }, (tx) => {
    guess.confirm(tx, written);
    const normalizer = new Normalizer(tx, { written });
    const stored = normalizer.value(node, wire);
    normalizer.apply();
    for (const { record, fields } of tx.changes.values()) {
      tx.stamp(record, fields.keys());
      overlap.wrote(record, fields.keys());
    }
    for (const record of new Set(normalizer.known)) markLoaded(record, sentAt, false);
    const fresh = new Set(normalizer.fresh);
    for (const [{ [RECORD]: record }] of rowsIn(node, stored)) if (fresh.has(record)) offerToLists(tx, record, reply);
    return { stored, hooked: normalizer.hooked };
  });
  overlap.refetchDisputed();
  return entered;
}

export async function runMutation(
  signature: Signature,
  args?: object,
  graph?: unknown,
  options?: MutationOptions,
): Promise<unknown> {
  const request = signature.request(args ?? {}, graph);
  const plan = signature.planFor(graph);
  const { field, plan: inner } = resultNode(plan);
  const affected = options?.affects ? tablesIn(options.affects, request.name, 'affects') : signature.related;
  const guess = new Guess(options?.optimistic);
  const cache = cacheFor(options, guess.models);
  const table = tableOf(request.model);
  const call: Call = { cache, table, request, querier: querierFor(cache, table, 'mutation') };
  guess.show(cache);
  const sentAt = cache.beginRequest();
  let done: { result: unknown; hooked: Iterable<Instance> };
  try {
    const wire = (await exchange(call, signature.steps(request, call.querier!.dialect))) ?? null;
    done = batch(() => {
      const { stored, hooked } = enter(cache, { wire, plan, sentAt, affected }, guess);
      invalidateAffected(cache, affected);
      guess.liftAfterSuccess();
      return {
        hooked,
        result: present(field, plan.partial ? new ArgumentForks(cache).decode(field, inner, wire) : stored),
      };
    });
  } catch (error) {
    if (!explain(error, table, signature.params).length && table.model !== signature.envelope.model)
      explain(error, table);
    batch(() => {
      guess.lift();
      if (outcomeOfCall(call, error) !== 'refused') invalidateAffected(cache, affected?.length ? affected : undefined);
    });
    throw error;
  } finally {
    cache.endRequest(sentAt);
  }
  await runHooks(hooksOf(done.hooked, () => ['afterLoad']));
  return done.result;
}
