import type { Dialect, Model } from '@rxrepo/data';
import { isRow, misfit, valueAt } from '../shared/reply.js';
import { mutate, splitMutations, type Mutation, type Outcome } from './mutations.js';
import { namesOf } from './names.js';
import type { Server } from './server.js';
import { encodeRow, keyArguments, keyInput } from './values.js';

/** Whether a mutation failed only because it matched no row. PostGraphile 5 masks this message. */
function matchedNothing({ entries }: Outcome): boolean {
  return entries.length === 1 && /^No values were (updated|deleted) in collection/.test(entries[0]!.message);
}

/** A row without the fields that failed, whose `null` is not the database's. */
function soundPart(row: Dialect.Row, { entries }: Outcome, holder: string): Dialect.Row {
  const failed = entries.flatMap(({ path }) => (path?.[1] === holder ? [path[2]] : []));
  return failed.length ? Object.fromEntries(Object.entries(row).filter(([wire]) => !failed.includes(wire))) : row;
}

/** Creates and updates rows. After a batch in which something failed, no more are sent. */
export function* save(server: Server, { model, selection, writes }: Dialect.Save): Dialect.Steps<Dialect.Saved> {
  const names = namesOf(model, server);
  const fragment = `fragment Row on ${names.type}${server.print(model, selection)}`;
  // If a non-null field of the row fails, the row is null though it was written. The key, fetched apart, survives.
  const keySelection = selection.filter(({ field }) => model.keyFields.includes(field));
  const payload = `{row:${names.row}{...Row} key:${names.row}${server.print(model, keySelection)}}`;
  const mutations = writes.map(({ id, data }): Mutation => {
    const row = encodeRow(model, model.fields, data, server);
    return id
      ? {
          field: names.update,
          type: names.updateInput,
          input: { ...keyInput(model, id, server), [names.patch]: row },
          payload,
        }
      : { field: names.create, type: names.createInput, input: { [names.row]: row }, payload };
  });

  const rows: (Dialect.Row | null | undefined)[] = [];
  const refused = new Set<number>();
  let error: unknown;
  for (const batch of splitMutations(server, mutations, fragment)) {
    for (const outcome of yield* mutate(model, batch, fragment)) {
      const { id } = writes[rows.length]!;
      const { row, key } = outcome.payload ?? {};
      if (outcome.refused) refused.add(rows.length);
      if (isRow(key)) {
        rows.push(server.unwrap(selection, { ...key, ...(isRow(row) && soundPart(row, outcome, 'row')) }));
        error ??= outcome.error;
      } else if (id && (matchedNothing(outcome) || (key === null && !outcome.error))) {
        rows.push(null);
      } else {
        rows.push(undefined);
        error ??= outcome.error ?? misfit(model, names.row);
      }
    }
    if (error) break;
  }
  return {
    rows: writes.map((_, at) => rows[at]),
    error,
    issues: writes.map((_, at) => (refused.has(at) ? [] : undefined)),
  };
}

/** For each identifier, whether the server has no such row. If it does not answer, none is known to be missing. */
function* areMissing(server: Server, model: Model.Type, ids: readonly Dialect.Row[]): Dialect.Steps<boolean[]> {
  const { findOne } = namesOf(model, server);
  const fields = ids.map((id, at) => `r${at}:${findOne}(${keyArguments(model, id, server)}){__typename}`);
  try {
    const data = yield { operation: `query ${findOne}{${fields.join(' ')}}` };
    return ids.map((_, at) => valueAt(model, data, `r${at}`) === null);
  } catch {
    return ids.map(() => false);
  }
}

/** Deletes rows by their keys. After a batch in which something failed, no more are sent. */
export function* remove(server: Server, { model, ids }: Dialect.Delete): Dialect.Steps<Dialect.Deleted> {
  const { delete: field, deleteInput: type } = namesOf(model, server);
  const mutations = ids.map((id) => ({ field, type, input: keyInput(model, id, server), payload: '{__typename}' }));
  const gone = ids.map(() => false);
  let [sent, matched] = [0, true];
  let error: unknown;
  for (const batch of splitMutations(server, mutations, '')) {
    const outcomes = (yield* mutate(model, batch, '')).map((outcome) => ({ ...outcome, at: sent++ }));
    for (const { payload, at } of outcomes) gone[at] = payload !== undefined;
    error ??= outcomes.find(({ payload, entries }) => !payload && !entries.length)?.error;

    // A missing row is an error like any other, so ask which of the refused rows exist.
    const refused = outcomes.filter(({ payload, entries }) => !payload && entries.length);
    const missing = refused.length
      ? yield* areMissing(
          server,
          model,
          refused.map(({ at }) => ids[at]!),
        )
      : [];
    for (const [position, outcome] of refused.entries()) {
      gone[outcome.at] = missing[position]!;
      if (missing[position] || matchedNothing(outcome)) matched = false;
      else error ??= outcome.error;
    }
    if (error) break;
  }
  return { gone, matched, error };
}
