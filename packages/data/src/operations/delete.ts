import { NotFoundError, refuse } from '../errors.js';
import type { FieldInfo } from '../fields/field-info.js';
import { isList, isNil } from '../fields/plain.js';
import { encode, keyValues, storeInput } from '../fields/stored.js';
import { identifiedTable, type Table } from '../fields/table.js';
import type { DeleteRequest, Row } from '../query/request.js';
import { adopt } from '../store/binding.js';
import { read } from '../store/edits.js';
import { recordFor } from '../store/identity.js';
import { localOf } from '../store/local.js';
import { batch, notify } from '../store/notify.js';
import { RECORD, isNew, type Instance, type SharedRecord } from '../store/record.js';
import { Settlement } from '../store/settlement.js';
import type { Store } from '../store/store.js';
import { exchange, storeFor } from './exchange.js';
import { hooksOf, raise, runHooks } from './hooks.js';
import { namesakesOf } from './namesakes.js';
import { guessDelete } from './optimistic.js';
import type { WriteOptions } from './options.js';
import { Turn } from './turn.js';

/** A stored record's identifier on the wire. */
export function idOf({ table, confirmed }: SharedRecord): Row {
  return Object.fromEntries(table.keys.map((field) => [field.wire, encode(field, confirmed[field.slot], 'wire')]));
}

export function notFound(table: Table): NotFoundError {
  return new NotFoundError(`The server has no such ${table.name}. It was deleted, or this user may not change it.`);
}

/** The record that a new model names with its identifier, if it has one. */
function namedBy(store: Store, model: Instance): SharedRecord | undefined {
  const { table } = model[RECORD];
  if (table.keys.some((field) => isNil(read(model, field)))) return undefined;
  return recordFor(
    table,
    new Map<FieldInfo, unknown>(table.keys.map((field) => [field, storeInput(field, read(model, field))])),
    store,
  );
}

/** Deletes the rows of models of one class, and tells whether the server matched them all. */
async function remove(
  store: Store,
  table: Table,
  models: readonly Instance[],
  kind: DeleteRequest['kind'],
  options: WriteOptions | undefined,
  mustMatch: boolean,
): Promise<boolean> {
  const [lower, undo] = batch(
    () =>
      [
        raise(models, 'deleting'),
        options?.optimistic
          ? guessDelete(
              store,
              models.map((model) => model[RECORD]),
            )
          : undefined,
      ] as const,
  );
  const recordsNow = (): SharedRecord[] => models.map((model) => model[RECORD]);
  let turn = new Turn([...recordsNow(), ...namesakesOf(store, models)]);
  const finish = (error?: unknown): void =>
    batch(() => {
      undo?.();
      lower(error);
      turn.end();
    });
  // Rows may have gone unnoticed, and with them the links to them.
  const doubt = (): void => {
    for (const { model } of [table, ...store.pointingTo(table).map((shelf) => shelf.table)]) store.invalidate(model);
  };
  let started: number | undefined;
  try {
    while (turn.wait) {
      await turn.wait;
      if (turn.extend(recordsNow())) break;
      turn.end();
      turn = new Turn(recordsNow());
    }
    const living = models.filter((model) => model[RECORD].status !== 'deleted');
    const hooks = hooksOf(living, () => ['beforeDelete']);
    if (hooks.length) await turn.prepare(hooks);

    const rows = living.map((model) => (isNew(model) ? namedBy(store, model) : model[RECORD]));
    const records = [...new Set(rows)].filter((record) => !!record);
    const gone = new Set<SharedRecord | undefined>([undefined]);
    let matched = mustMatch || living.length === models.length;
    let failure: unknown;
    if (records.length) {
      const querier = store.scope.registry.pick(table.model, 'mutation');
      const request: DeleteRequest = { kind, model: table.model, ids: records.map(idOf) };
      started = store.begin();
      store.writing++;
      const outcome = await exchange({ store, table, querier, request }, querier.dialect.delete(request));
      records.forEach((record, index) => outcome.gone[index] && gone.add(record));
      matched &&= outcome.matched;
      failure = outcome.error ?? (mustMatch && !matched ? notFound(table) : undefined);
    }

    const deleted = living.filter((_, index) => gone.has(rows[index]));
    batch(() => {
      const time = store.tick();
      const settlement = new Settlement(store, time, started ?? time);
      settlement.delete([
        ...new Set([...records.filter((record) => gone.has(record)), ...deleted.map((model) => model[RECORD])]),
      ]);
      settlement.finish();
      if (deleted.length < living.length) doubt();
      finish(failure);
    });
    await runHooks(hooksOf(deleted, () => ['afterDelete']));
    // eslint-disable-next-line @typescript-eslint/only-throw-error -- the querier's error passes unchanged
    if (failure) throw failure;
    return matched;
  } catch (error) {
    batch(() => {
      // The server may have deleted the rows before its reply was lost.
      if (started && !store.closed) doubt();
      finish(error);
    });
    throw error;
  } finally {
    if (started) {
      store.end(started);
      store.writing--;
    }
  }
}

export function deleteByIds(
  type: object,
  ids: unknown,
  kind: DeleteRequest['kind'],
  options?: WriteOptions,
): Promise<boolean> {
  const [table, store] = [identifiedTable(type), storeFor(options)];
  if (!isList(ids)) refuse(table.name, '', 'type', 'Expected an array of identifiers.');
  const keys = Array.from(ids, (id) => keyValues(table, id));
  const models = new Set(keys.map((values) => recordFor(table, values, store).model));
  return remove(store, table, [...models], kind, options, false);
}

/** Deletes the rows of instances of one class. One that the server does not match is an error. */
export async function deleteModels(models: readonly Instance[], options?: WriteOptions): Promise<void> {
  const table = identifiedTable(models[0]![RECORD].table.model);
  const store = storeFor(options, models);
  for (const model of models) {
    if (!model[RECORD].shelf && model[RECORD].status === 'stored')
      batch(() => adopt(new Settlement(store, store.tick()), model[RECORD]));
  }
  await remove(store, table, models, models.length > 1 ? 'deleteAll' : 'deleteOne', options, true);
}

export function mark(model: Instance): void {
  const local = localOf(model);
  if (local.marked) return;
  local.marked = true;
  batch(() => notify(model));
}
