import { DecodeError, QuerierError, UnsupportedError, type Dialect, type Model } from '@rxrepo/data';
import { call } from './call.js';
import { findAll } from './find-all.js';
import { idOf, invoke, isRow, type Method } from './invoke.js';
import type { Provider } from './provider.js';

function* findOne({ model, shape }: Dialect.FindOne): Dialect.Steps<Dialect.Row | null> {
  const row = (yield* invoke(model, 'findOne', { ...shape })) ?? null;
  if (row === null || isRow(row)) return row;
  throw new DecodeError(`${model.type}: the provider's findOne must give a row or null.`);
}

function* create(model: Model.Type, data: Dialect.Row): Dialect.Steps<Dialect.Row> {
  const reply = yield* invoke(model, 'create', { ...data });
  const row = isRow(reply) ? { ...reply } : {};
  for (const { wire } of model.keyFields) {
    if ((row[wire] ??= data[wire]) == null) {
      throw new DecodeError(`${model.type}: the provider's create must give the row with its ${wire}.`);
    }
  }
  return row;
}

function* update(model: Model.Type, id: Dialect.Row, patch: Dialect.Row): Dialect.Steps<Dialect.Row | null> {
  const reply = yield* invoke(model, 'update', idOf(model, id), { ...patch });
  if (reply === null || reply === false) return null;
  return isRow(reply) ? { ...id, ...reply } : id;
}

function* save({ model, writes }: Dialect.Save): Dialect.Steps<Dialect.Saved> {
  const rows: (Dialect.Row | null)[] = [];
  try {
    for (const { id, data } of writes) rows.push(yield* id ? update(model, id, data) : create(model, data));
    return { rows };
  } catch (error) {
    // Only a result can say which of several rows a refusal is about.
    if (!rows.length && !(error instanceof QuerierError && writes.length > 1)) throw error;
    const issues = writes.map((_, index) => (index === rows.length ? [] : undefined));
    return { rows: writes.map((_, index) => rows[index]), error, issues };
  }
}

function* remove({ model, ids }: Dialect.Delete): Dialect.Steps<Dialect.Deleted> {
  const gone: boolean[] = [];
  try {
    for (const id of ids) gone.push((yield* invoke(model, 'delete', idOf(model, id))) !== false);
    return { gone, matched: gone.every(Boolean) };
  } catch (error) {
    if (!gone.length) throw error;
    return { gone: ids.map((_, index) => gone[index] ?? false), matched: false, error };
  }
}

/** A flat dialect whose steps are calls of a provider's functions. A batch is one call after another. */
export function providerDialect(provider: Provider): Dialect {
  /** Runs `steps` only if every function is there, so that a batch does not stop halfway for lack of one. */
  function* needing<T>(model: Model.Type, calls: Method[], steps: Dialect.Steps<T>): Dialect.Steps<T> {
    const missing = calls.find((method) => typeof provider[method] !== 'function');
    if (missing) throw new UnsupportedError(`${model.type}: its ProviderQuerier has no ${missing} function. Add one.`);
    return yield* steps;
  }

  return {
    takesArgs: provider.takesArgs,
    findAll: (request) => needing(request.model, ['findAll'], findAll(request)),
    findOne: (request) => needing(request.model, ['findOne'], findOne(request)),
    save(request) {
      const calls = request.writes.map(({ id }) => (id ? 'update' : 'create'));
      return needing(request.model, calls, save(request));
    },
    delete: (request) => needing(request.model, ['delete'], remove(request)),
    call: (request) => call(provider, request),
  };
}
