import { Observable } from 'rxjs';
import { batch } from '../cache/batch.js';
import { RECORD, type Instance } from '../cache/instance.js';
import { UnsupportedError } from '../errors.js';
import { tableOf, type Table } from '../fields/table.js';
import { ArgumentForks } from '../ingest/arguments.js';
import { follow, type Live } from '../live/watch.js';
import type { Dialect } from '../querier/dialect.js';
import type { Plan } from '../query/plan.js';
import { readOne } from '../query/read.js';
import { load } from '../read/find.js';
import type { Found } from '../read/recall.js';
import type { Fetchable } from '../read/steps.js';
import { converting } from '../transport/awaitable.js';
import { cacheFor } from '../transport/call.js';
import type { ReadOptions, WatchOptions } from '../transport/options.js';
import { FunctionResult } from './function-result.js';
import { present, resultNode } from './result.js';
import type { Signature } from './signature.js';

/** The envelope of each result that a caller has. It keeps the answer for a snapshot, as rows keep that of a list. */
const envelopes = new WeakMap<object, Instance>();

function tablesWithin(plan: Plan | undefined): Table[] {
  return (
    plan?.nodes.flatMap(({ field, plan: inner }) => [
      ...(field.linked ? [field.table!] : []),
      ...tablesWithin(inner),
    ]) ?? []
  );
}

/** A call as the read of its envelope's row, whose identifier is the arguments and the graph. */
function readOf(signature: Signature, args: object | undefined, graph: unknown): Fetchable {
  const request = signature.request(args ?? {}, graph);
  const id = JSON.stringify([request.args, signature.planFor(graph).key]);
  const read = readOne(signature.envelope, { id }, signature.graphFor(graph));
  const { wire } = signature.result;
  function* steps(dialect: Dialect): Dialect.Steps<Dialect.Row> {
    return { id, [wire]: (yield* signature.steps(request, dialect)) ?? null };
  }
  const dependsOn = [...tablesWithin(read.plan), ...(signature.related ?? [])];
  // Without an identity, the cache answers only while none of those tables was written.
  return { ...read, identity: undefined, dependsOn, via: { table: tableOf(request.model), request, steps } };
}

export function runQuery(
  signature: Signature,
  args?: object,
  graph?: unknown,
  options?: ReadOptions,
): Observable<unknown> {
  const read = readOf(signature, args, graph);
  const cache = cacheFor(options);
  const { field, plan } = resultNode(read.plan);
  const convert = ({ models: [envelope], rows }: Found): unknown => {
    const stored = read.plan.partial
      ? batch(() => new ArgumentForks(cache).decode(field, plan, rows![0]![field.wire] ?? null))
      : envelope![RECORD].confirmed[field.slot];
    const result = present(field, stored);
    if (typeof result === 'object' && result) envelopes.set(result, envelope!);
    return result;
  };
  return new Observable((subscriber) => load(cache, read, options).subscribe(converting(subscriber, convert)));
}

export function watchQuery(
  signature: Signature,
  isMany: boolean,
  args?: object,
  graph?: unknown,
  options: WatchOptions = {},
): Live<unknown> {
  const makeRead = (): Fetchable => {
    if (options.push) throw new UnsupportedError(`${signature.field}(): a function cannot be pushed. Use { poll }.`);
    return readOf(signature, args, graph);
  };
  return follow(makeRead, FunctionResult, { result: isMany ? [] : null }, options);
}
