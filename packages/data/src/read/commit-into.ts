import { Observable, type Observer } from 'rxjs';
import { ownOf } from '../cache/instance-state.js';
import { RECORD, isNew, type Instance } from '../cache/instance.js';
import { fromStored } from '../edits/convert.js';
import { read } from '../edits/edits.js';
import { setWithPartners } from '../edits/links.js';
import { isNil, isObject, type Plain } from '../fields/plain.js';
import { identifiedTable } from '../fields/table.js';
import { becomeRow } from '../ingest/become.js';
import { Normalizer } from '../ingest/normalize.js';
import { transact } from '../ingest/transact.js';
import type { Transaction } from '../ingest/transaction.js';
import { operationType } from '../querier/operation-type.js';
import type { Querier } from '../querier/querier.js';
import { setError } from '../transport/activity.js';
import { converting } from '../transport/awaitable.js';
import { assertOpen, cacheFor } from '../transport/call.js';
import { dispatch } from '../transport/dispatch.js';
import type { CommitOptions } from '../transport/options.js';

/** Enters serialised data as the model's row. Without an identifier there is no row, so a new model takes the values. */
function enter(tx: Transaction, model: Instance, data: Plain): void {
  const { table, confirmed } = model[RECORD];
  const keys = table.keys.map((field) => [field.name, read(model, field) ?? fromStored(field, confirmed[field.slot])]);
  const row = { ...Object.fromEntries(keys), ...data } as Plain;
  const normalizer = new Normalizer(tx, { serialised: true });
  if (!isNew(model) || ![...normalizer.keysOf(table, row).values()].some(isNil)) {
    becomeRow(tx, model, undefined, row);
    normalizer.enter(table, undefined, [row]);
    return;
  }
  const values = normalizer.values(table, data);
  normalizer.apply();
  for (const [field, stored] of values) {
    const own = ownOf(model, field);
    if (own?.isEdit && own.origin !== 'default' && own.origin !== 'reply') continue;
    setWithPartners(model, field, fromStored(field, stored));
    const taken = ownOf(model, field);
    if (taken) taken.origin = 'reply';
  }
}

/** What a model's `commit` does: it sends an operation, and enters what `mapping` makes of each reply. */
export function commitInto(
  model: Instance,
  operation: string,
  variables: Querier.Variables | undefined,
  mapping: ((data: never) => unknown) | undefined,
  options?: CommitOptions,
): Observable<Instance> {
  const table = identifiedTable(model[RECORD].table.model);
  const cache = cacheFor(options, [model]);
  const call = { table, cache, affects: options?.affects };
  return new Observable((subscriber) => {
    const began = cache.beginRequest();
    let replies = 0;
    const take = (data: unknown): Instance => {
      assertOpen(call);
      const mapped = mapping ? mapping(data as never) : data;
      if (!isObject(mapped)) return model;
      // A query's reply is as old as its request. A mutation's, or an event of a subscription, is as of now.
      const at = !replies++ && operationType(operation) === 'query' ? began : undefined;
      transact(cache, { source: 'read', at }, (tx) => enter(tx, model, mapped));
      cache.endRequest(began);
      return model;
    };
    const observer: Observer<Instance> = {
      next: (value) => subscriber.next(value),
      error(error) {
        setError(model, error);
        subscriber.error(error);
      },
      complete: () => subscriber.complete(),
    };
    subscriber.add(() => cache.endRequest(began));
    return dispatch(call, { operation, variables }).subscribe(converting(observer, take));
  });
}
