import { Observable } from 'rxjs';
import { batch } from '../cache/batch.js';
import type { Cache } from '../cache/cache.js';
import type { Instance } from '../cache/instance.js';
import type { QuerierError } from '../errors.js';
import { identifiedTable } from '../fields/table.js';
import { ArgumentForks } from '../ingest/arguments.js';
import { sizeOf, withSize, type ListSize } from '../query/list-size.js';
import { readAll, readOne, type Read } from '../query/read.js';
import { converting, resolved } from '../transport/awaitable.js';
import { cacheFor } from '../transport/call.js';
import type { ReadOptions } from '../transport/options.js';
import { fetch } from './fetch.js';
import { recall, type Found } from './recall.js';
import type { Reader } from './receive.js';

/** Answers a read from the cache if that is allowed and possible, and else from the server. */
export function load(cache: Cache, read: Read, options: ReadOptions | undefined, reader?: Reader): Observable<Found> {
  const { maxAge, allowErrors } = options ?? {};
  const recalled = recall(cache, read, maxAge);
  if (!recalled) return fetch(cache, read, { maxAge, allowErrors, ...reader });
  recalled.use(maxAge);
  batch(() => reader?.afterEnter?.(recalled));
  return resolved(recalled);
}

function loadAs<T>(
  read: Read,
  options: ReadOptions | undefined,
  present: (result: Instance[], found: Found) => T,
): Observable<T> {
  const cache = cacheFor(options);
  const convert = (found: Found): T => {
    const { models, rows } = found;
    if (!read.plan.partial) return present(models.slice(), found);
    const forks = new ArgumentForks(cache);
    return present(
      batch(() => models.map((model, index) => forks.show(read.plan, model, rows![index]!))),
      found,
    );
  };
  return new Observable((subscriber) => load(cache, read, options).subscribe(converting(subscriber, convert)));
}

export function findAll(
  type: object,
  filter: unknown,
  graph: unknown,
  options?: ReadOptions,
): Observable<ListSize & { result: Instance[]; errors?: readonly QuerierError.Entry[] }> {
  const read = readAll(identifiedTable(type), filter, graph, options?.count);
  return loadAs(read, options, (result, found) => {
    const { errors } = found;
    return withSize({ result, ...(errors && { errors }) }, sizeOf(read, found, result.length));
  });
}

export function findOne(
  type: object,
  shape: unknown,
  graph: unknown,
  options?: ReadOptions,
): Observable<Instance | null> {
  return loadAs(readOne(identifiedTable(type), shape, graph), options, ([model]) => model ?? null);
}
