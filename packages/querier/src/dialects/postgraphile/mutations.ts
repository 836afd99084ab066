import { QuerierError, type Dialect, type Model } from '@rxrepo/data';
import { splitBatches, jsonBytes } from '../shared/batches.js';
import { entriesOf, isRow, misfit } from '../shared/reply.js';
import { explainSize } from './refusals.js';
import type { Server } from './server.js';

/** One call of a mutation field. */
export interface Mutation {
  /** The root field. */
  readonly field: string;
  /** The type of its input. */
  readonly type: string;
  /** Its input. */
  readonly input: Dialect.Row;
  /** What to fetch of its payload, braces included. */
  readonly payload: string;
}

/** How one mutation went. */
export interface Outcome {
  /** The payload, which the server gives only if the mutation did not fail. */
  readonly payload: Dialect.Row | undefined;
  /** The errors in and under it. */
  readonly entries: readonly QuerierError.Entry[];
  /** The failure of the operation, if this mutation has a part in it. */
  readonly error: unknown;
  /** Whether an error is about its input or its statement, and not about what it read back. */
  readonly refused: boolean;
}

/** Keeps each operation well within a time-out, and lets the server reuse one plan for the full batches. */
const maxMutations = 100;

function stepOf(name: string, batch: readonly Mutation[], fragment: string): Dialect.Step {
  const declared = batch.map(({ type }, at) => `$m${at}:${type}!`);
  const fields = batch.map(({ field, payload }, at) => `m${at}:${field}(input:$m${at})${payload}`);
  return {
    operation: `mutation ${name}(${declared.join(',')}){${fields.join(' ')}}${fragment}`,
    variables: Object.fromEntries(batch.map(({ input }, at) => [`m${at}`, input])),
  };
}

/** Splits mutations into batches that fit the server's body limit. */
export function splitMutations(server: Server, mutations: readonly Mutation[], fragment: string): Mutation[][] {
  // The allowances cover the operation's name, and each mutation's aliases and punctuation.
  const room = server.maxBodyBytes - jsonBytes(fragment) - 256;
  const bytesOf = ({ field, type, input, payload }: Mutation): number => jsonBytes([field, type, input, payload]) + 32;
  return splitBatches(mutations, room, (mutation) => Math.max(bytesOf(mutation), room / (maxMutations + 0.5)));
}

/** Sends one batch. Each of its mutations commits or fails on its own, so a failure is an outcome like any other. */
export function* mutate(model: Model.Type, batch: readonly Mutation[], fragment: string): Dialect.Steps<Outcome[]> {
  let data: unknown;
  let failure: unknown;
  try {
    data = yield stepOf(batch[0]!.field, batch, fragment);
  } catch (error) {
    data = error instanceof QuerierError ? error.data : undefined;
    failure = explainSize(model, error, 'Send a smaller row');
  }
  return batch.map(({ field }, at) => {
    const value = isRow(data) ? data[`m${at}`] : undefined;
    const payload = isRow(value) ? value : undefined;
    const entries = entriesOf(failure).filter(({ path }) => path?.[0] === `m${at}`);
    const refused = entriesOf(failure).some(({ path, message }) =>
      path ? path.length === 1 && path[0] === `m${at}` : String(message).startsWith(`Variable "$m${at}" `),
    );
    return {
      payload,
      entries,
      refused,
      error: payload && !entries.length ? undefined : (failure ?? misfit(model, field)),
    };
  });
}
