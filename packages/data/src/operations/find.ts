import { Observable, concatMap, finalize, from, map, of, tap } from 'rxjs';
import { RepoError, refuse, type QuerierError } from '../errors.js';
import { isObject, type Plain } from '../fields/plain.js';
import { identifiedTable } from '../fields/table.js';
import type { Querier } from '../querier/querier.js';
import { operationType } from '../querier/operation-type.js';
import { readAll, readOne, type Read } from '../query/read.js';
import { detach, dropInherited, adopt, establish, rebind } from '../store/binding.js';
import { editedFields } from '../store/changed.js';
import { view } from '../store/draft.js';
import { discard, read as readField } from '../store/edits.js';
import { Intake } from '../store/intake.js';
import { localOf, ownOf, storedOf } from '../store/local.js';
import { batch, emit, notify } from '../store/notify.js';
import { RECORD, isNew, type Instance } from '../store/record.js';
import { Settlement } from '../store/settlement.js';
import type { Store } from '../store/store.js';
import { assertOpen, dispatch, storeFor } from './exchange.js';
import { fetch, recall, type FetchOptions, type Found } from './fetch.js';
import { hooksOf, raise, runHooks } from './hooks.js';
import type { CallOptions, ReadOptions } from './options.js';
import { Projection } from './project.js';

function load(store: Store, read: Read, options: ReadOptions | undefined, steps?: FetchOptions): Observable<Found> {
  const recalled = recall(store, read, options?.maxAge);
  if (!recalled) return fetch(store, read, { allowErrors: options?.allowErrors, ...steps });
  recalled.use();
  batch(() => steps?.applied?.(recalled));
  return of(recalled);
}

function shown(store: Store, { plan }: Read, { models, rows }: Found): Instance[] {
  if (!plan.partial) return models.slice();
  const projection = new Projection(store);
  return batch(() => models.map((model, index) => projection.show(plan, model, rows![index]!)));
}

export function findAll(
  type: object,
  filter: unknown,
  graph: unknown,
  options?: ReadOptions,
): Observable<{ result: Instance[]; total: number; errors?: readonly QuerierError.Entry[] }> {
  const [store, read] = [storeFor(options), readAll(identifiedTable(type), filter, graph)];
  return load(store, read, options).pipe(
    map((found) => ({
      result: shown(store, read, found),
      total: found.total,
      ...(found.errors && { errors: found.errors }),
    })),
  );
}

export function findOne(
  type: object,
  shape: unknown,
  graph: unknown,
  options?: ReadOptions,
): Observable<Instance | null> {
  const [store, read] = [storeFor(options), readOne(identifiedTable(type), shape, graph)];
  return load(store, read, options).pipe(map((found) => shown(store, read, found)[0] ?? null));
}

/** What `find` matches by: the identifier, or else the scalar fields and links that the caller set. */
function shapeOf(model: Instance): Plain {
  const { table, confirmed } = model[RECORD];
  const given = (field: (typeof table.list)[number]): boolean =>
    storedOf(model, field) !== undefined && ownOf(model, field)?.origin !== 'default' && !field.transient;
  if (!isNew(model))
    return Object.fromEntries(table.keys.map((field) => [field.name, view(field, confirmed[field.slot])]));
  const fields = table.keys.every((field) => given(field) && storedOf(model, field) !== null)
    ? table.keys
    : table.list.filter((field) => given(field) && !field.element && !(field.key && given(field.key)));
  return Object.fromEntries(fields.map((field) => [field.name, readField(model, field)]));
}

/** Makes a model an instance of the row that it turned out to be. Call it before the row is entered. */
function join(settlement: Settlement, model: Instance, key: unknown, row?: Plain, intake?: Intake): void {
  const { table, shelf } = model[RECORD];
  const known = settlement.store!.shelf(table).get(key);
  if (known === model[RECORD]) return;
  if (!isNew(model) && model[RECORD].key !== key && editedFields(model).length) {
    throw new RepoError(`This ${table.name} has edits, so it cannot become another row. Save or revert it first.`);
  }
  if (shelf || model[RECORD].model !== model) detach(settlement, model);
  const record = model[RECORD];
  const instances = record.instances();
  for (const instance of instances) {
    dropInherited(instance, ['default']);
    for (const field of table.keys) if (!known) discard(instance, field);
  }
  if (known) {
    for (const instance of instances) rebind(instance, known);
    for (const instance of instances) for (const field of table.keys) discard(instance, field);
    record.model = known.model;
  } else {
    if (shelf) for (const field of table.list) settlement.set(record, field, undefined);
    establish(settlement, record, intake!.keysOf(table, row!));
  }
}

/** The step that checks a reply's row and joins the model to it. */
function joining(
  model: Instance,
  read: Pick<Read, 'table' | 'plan'> | undefined,
): NonNullable<FetchOptions['prepare']> {
  return ({ rows: [row] }, settlement) => {
    const { table } = model[RECORD];
    const intake = new Intake(settlement.store!, settlement.time, { dry: true, serialised: !read });
    if (!row) return;
    intake.rows(table, read?.plan, [row]);
    const key = intake.keyOf(table, row);
    if (!(settlement.store!.shelf(table).gone.get(key)! > settlement.time)) join(settlement, model, key, row, intake);
  };
}

/** Runs an operation with `$state.loading` raised. */
function loading(model: Instance, start: (lower: () => void) => Observable<unknown>): Observable<Instance> {
  const lower = raise([model], 'loading');
  const hooks = hooksOf([model], () => ['beforeLoad']);
  return (hooks.length ? from(runHooks(hooks)) : of(undefined)).pipe(
    concatMap(() => start(lower)),
    tap({ error: lower }),
    finalize(lower),
    map(() => model),
  );
}

export function find(model: Instance, graph: unknown, given: unknown, options?: ReadOptions): Observable<Instance> {
  const table = identifiedTable(model[RECORD].table.model);
  const store = storeFor(options, [model]);
  if (model[RECORD].status === 'deleted')
    refuse(table.name, '', 'required', 'The row was deleted. Load another with findOne.');
  return loading(model, (lower) => {
    if (!model[RECORD].shelf && !isNew(model)) batch(() => adopt(new Settlement(store, store.tick()), model[RECORD]));
    const shape = given ?? shapeOf(model);
    // The fields that it is matched by are fetched too, so that they do not stay behind as edits.
    const matched = given ? [] : Object.keys(shape).filter((name) => table.fields.get(name)!.codec);
    const read = readOne(table, shape, Array.isArray(graph) ? [...(graph as unknown[]), ...matched] : graph);
    const same = !isNew(model) && read.identity === model[RECORD].key;
    return load(store, read, options, {
      prepare: same ? undefined : joining(model, read),
      applied({ models: [match], rows }) {
        if (match && !rows) join(new Settlement(store, store.tick()), model, match[RECORD].key);
        for (const { field, args } of match ? read.plan.nodes : []) {
          if (!args && ownOf(model, field)?.overlay) discard(model, field);
        }
        if (match && read.plan.partial) new Projection(store).into(model, read.plan, rows![0]!);
        if (match && !rows) emit(model, { type: 'load' });
        localOf(model).found = match ? undefined : false;
        notify(model);
        lower();
      },
    });
  });
}

/** Sends a hand-written operation, and enters what `mapping` makes of each reply as the model's server data. */
export function commitInto(
  model: Instance,
  operation: string,
  variables: Querier.Variables | undefined,
  mapping: ((data: never) => unknown) | undefined,
  options?: CallOptions,
): Observable<Instance> {
  const table = identifiedTable(model[RECORD].table.model);
  const store = storeFor(options, [model]);
  const call = { store, table };
  const began = store.begin();
  let replies = 0;
  return dispatch(call, { operation, variables }).pipe(
    map((data) => {
      assertOpen(call);
      const mapped = mapping ? mapping(data as never) : data;
      if (!isObject(mapped)) return model;
      const keys = table.keys.map((field) => [
        field.name,
        readField(model, field) ?? view(field, model[RECORD].confirmed[field.slot]),
      ]);
      const row = { ...Object.fromEntries(keys), ...mapped } as Plain;
      // A query's reply is as old as its request. A mutation's, or an event of a subscription, is news.
      const time = !replies++ && operationType(operation) === 'query' ? began : store.tick();
      store.end(began);
      batch(() => {
        const settlement = new Settlement(store, time);
        joining(model, undefined)({ rows: [row], total: 1 }, settlement);
        const intake = new Intake(store, time, { serialised: true });
        intake.rows(table, undefined, [row]);
        intake.commit(settlement);
        settlement.finish();
      });
      return model;
    }),
    tap({ error: (error) => batch(() => raise([model], 'loading')(error)) }),
    finalize(() => store.end(began)),
  );
}
