import { batch, notify } from '../cache/batch.js';
import type { Cache } from '../cache/cache.js';
import { stateOf } from '../cache/instance-state.js';
import { RECORD, isDeleted, isNew, type Instance } from '../cache/instance.js';
import { recordFor } from '../cache/lookup.js';
import type { CacheRecord } from '../cache/record.js';
import { read } from '../edits/edits.js';
import { refuse } from '../errors.js';
import { isList, isNil } from '../fields/plain.js';
import { keyValues, storeInput } from '../fields/stored.js';
import { identifiedTable, type Table } from '../fields/table.js';
import { adoptAll } from '../ingest/hydrate.js';
import { transact } from '../ingest/transact.js';
import type { Dialect } from '../querier/dialect.js';
import type { QueueEntry } from '../query/queue-entry.js';
import type { DeleteRequest } from '../query/request.js';
import { Activity, setError } from '../transport/activity.js';
import { cacheFor, querierFor } from '../transport/call.js';
import { hooksOf, runHooks } from '../transport/hooks.js';
import type { WriteOptions } from '../transport/options.js';
import { idOf } from './address.js';
import { doubtRows } from './doubt.js';
import { notFound } from './not-found.js';
import { showDelete } from './optimistic.js';
import { Turn } from './turn.js';

/** The stored row that a delete of a model means. A new model means the one that has its identifier, if it has one. */
function rowOf(cache: Cache, model: Instance): CacheRecord | undefined {
  const { table } = model[RECORD];
  if (!isNew(model)) return model[RECORD];
  if (table.keys.some((field) => isNil(read(model, field)))) return undefined;
  return recordFor(table, new Map(table.keys.map((field) => [field, storeInput(field, read(model, field))])), cache);
}

/** One call that deletes rows of one class, from its place in line to its `after` hooks. */
class Delete {
  private readonly turn: Turn;
  private activity: Activity | undefined;
  private lift: (() => void) | undefined;

  constructor(
    private readonly cache: Cache,
    private readonly table: Table,
    private readonly models: readonly Instance[],
  ) {
    this.turn = new Turn(cache, 'delete');
  }

  /**
   * Tells whether the server matched every row.
   *
   * @param mustMatch - Whether a row that it does not match is an error.
   */
  async run(kind: DeleteRequest['kind'], options: WriteOptions | undefined, mustMatch: boolean): Promise<boolean> {
    const { cache, models, turn } = this;
    let living: Instance[];
    let result: Dialect.Deleted;
    try {
      let wait = turn.claim(models);
      batch(() => {
        this.activity = new Activity(models, 'deleting');
        if (options?.optimistic)
          this.lift = showDelete(
            cache,
            models.map((model) => model[RECORD]),
          );
      });
      for (; wait; wait = turn.claim(models)) await wait;
      living = models.filter((model) => !isDeleted(model));
      const hooks = hooksOf(living, () => ['beforeDelete']);
      if (hooks.length) await turn.runBeforeHooks(hooks);
      result = await this.send(living, kind, mustMatch);
    } catch (error) {
      this.end(error);
      throw error;
    }
    const deleted = living.filter(isDeleted);
    await runHooks(hooksOf(deleted, () => ['afterDelete'])).catch((error: unknown) => {
      for (const model of deleted) setError(model, error);
      throw error;
    });
    // eslint-disable-next-line @typescript-eslint/only-throw-error -- the querier's error passes unchanged
    if (result.error) throw result.error;
    return result.matched && (mustMatch || living.length === models.length);
  }

  private async send(
    models: readonly Instance[],
    kind: DeleteRequest['kind'],
    mustMatch: boolean,
  ): Promise<Dialect.Deleted> {
    const { cache, table, turn } = this;
    const rows = new Map(models.map((model) => [model, rowOf(cache, model)]));
    const entries = new Map<CacheRecord, QueueEntry>();
    for (const [model, record] of rows) if (record) entries.set(record, turn.entryFor(model));
    const records = [...entries.keys()];
    const querier = records.length ? querierFor(cache, table, 'mutation') : undefined;
    for (const [record, entry] of entries) turn.queue.update(entry, { id: idOf(record), state: 'sending' });
    const request: DeleteRequest = { kind, model: table.model, ids: Array.from(entries.values(), ({ id }) => id!) };
    const nothing = { gone: [], matched: !querier };

    return turn.send({ cache, table, querier, request }, querier?.dialect.delete(request), (reply, outcome, sentAt) => {
      const { gone, matched, error = mustMatch && !matched ? notFound(table) : undefined } = { ...nothing, ...reply };
      const left = new Set(records.filter((_, index) => !gone[index]));
      transact(cache, { source: 'write', sentAt }, (tx) => {
        for (const [model, record] of rows) {
          if (left.has(record!)) continue;
          for (const deleted of [record?.model[RECORD], model[RECORD]])
            if (deleted && deleted.status !== 'deleted') tx.delete(deleted);
        }
      });
      // A row that the server did not match is gone already, or hidden from this user.
      if (!reply.error || outcome !== 'refused') doubtRows(cache, [...left], outcome);
      this.end(error);
      return { gone, matched, error };
    });
  }

  private end(error: unknown): void {
    batch(() => {
      this.lift?.();
      this.activity?.end(error, (model) => !isDeleted(model));
      this.turn.end();
    });
  }
}

/** The main instances of the rows with some identifiers. */
export function modelsWithIds(cache: Cache, type: object, ids: unknown): Instance[] {
  const table = identifiedTable(type);
  if (!isList(ids)) refuse(table.name, '', 'type', 'Expected an array of identifiers.');
  const keys = Array.from(ids, (id) => keyValues(table, id));
  return [...new Set(keys.map((values) => recordFor(table, values, cache).model))];
}

export function deleteByIds(
  type: object,
  ids: unknown,
  kind: DeleteRequest['kind'],
  options?: WriteOptions,
): Promise<boolean> {
  const cache = cacheFor(options);
  return new Delete(cache, identifiedTable(type), modelsWithIds(cache, type, ids)).run(kind, options, false);
}

/** Deletes the rows of instances of one class. One that the server does not match is an error. */
export async function deleteModels(models: readonly Instance[], options?: WriteOptions): Promise<void> {
  const table = identifiedTable(models[0]![RECORD].table.model);
  const cache = cacheFor(options, models);
  adoptAll(cache, models);
  await new Delete(cache, table, models).run(models.length > 1 ? 'deleteAll' : 'deleteOne', options, true);
}

export function mark(model: Instance): void {
  const state = stateOf(model);
  if (state.marked) return;
  state.marked = true;
  batch(() => notify(model));
}
