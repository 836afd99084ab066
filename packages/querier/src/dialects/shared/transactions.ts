import { DecodeError, DefinitionError, type Dialect, type Model } from '@rxrepo/data';
import { splitBatches, jsonBytes } from './batches.js';
import { keyText } from './keys.js';
import { Gathering, type Reader } from './members.js';
import { OperationBuilder } from './operation.js';

/** The most rows in one request, so that no statement runs into a time limit. */
const maxRows = 1000;
/** Room for the names in one root field and its variables. */
const fieldBytes = 400;

/** What a mutation field reports. */
export interface Outcome {
  /** How many rows it wrote. */
  readonly affected: number;
  /** Those of them that the client may read. */
  readonly rows: readonly Dialect.Row[];
}

/** Finds something in the reply to an operation. */
type Finder<Found> = (data: Dialect.Row) => Found;

/** The mutations for one table of a server that runs each request in a transaction. */
export interface Table {
  /** Adds the field that creates rows. */
  insert(operation: OperationBuilder, objects: readonly Dialect.Row[], selection: string): Finder<Outcome>;
  /** Adds the fields that update rows, with one outcome for each. */
  update(operation: OperationBuilder, writes: readonly Dialect.Write[], selection: string): Finder<readonly Outcome[]>;
  /** Adds the field that deletes rows, and selects their identifiers. */
  delete(operation: OperationBuilder, ids: readonly Dialect.Row[]): Finder<Outcome>;
}

/** Refuses a `maxBodyBytes` that no request could meet. */
export function checkBodyLimit(dialect: string, maxBytes: number | undefined): void {
  if (maxBytes === undefined || maxBytes > 0) return;
  throw new DefinitionError(`${dialect}() needs a maxBodyBytes above 0. Leave it out for the default.`);
}

function split<Item>(items: readonly Item[], bytesOf: (item: Item) => number, maxBytes = 900_000): Item[][] {
  // A row that is smaller than its share of a full batch counts as that share.
  const limit = Math.min(maxBytes, Number.MAX_SAFE_INTEGER);
  return splitBatches(items, limit, (item) => Math.max(bytesOf(item), Math.floor(limit / maxRows)));
}

/** Consecutive creates and consecutive updates, so that the server writes in the caller's order. */
function runsOf(writes: readonly Dialect.Write[]): Dialect.Write[][] {
  const runs: Dialect.Write[][] = [];
  writes.forEach((write, index) => {
    if (index && !write.id === !writes[index - 1]!.id) runs.at(-1)!.push(write);
    else runs.push([write]);
  });
  return runs;
}

/** The row for each create. If some are hidden from the client, only an identifier that it sent tells them apart. */
function created(model: Model.Type, writes: readonly Dialect.Write[], outcome: Outcome): Dialect.Saved['rows'] {
  if (outcome.rows.length === writes.length) return outcome.rows;
  const byKey = new Map(outcome.rows.map((row) => [keyText(model, row), row]));
  return writes.map(({ data }) => {
    if (model.keyFields.some(({ wire }) => data[wire] == null)) return undefined;
    return byKey.get(keyText(model, data)) ?? (outcome.affected === writes.length ? data : undefined);
  });
}

/** The row for an update, which may have put it out of the client's sight. */
function updated({ id, data }: Dialect.Write, { affected, rows }: Outcome): Dialect.Row | null {
  return rows[0] ?? (affected ? { ...id, ...data } : null);
}

/** Saves in as many requests as the body limit needs, and stops at the first that fails. */
export function* saveRows(
  request: Dialect.Save,
  printed: string,
  table: Table,
  reader: Reader,
  maxBytes: number | undefined,
): Dialect.Steps<Dialect.Saved> {
  const { kind, model, selection, writes } = request;
  const overhead = jsonBytes(printed) + fieldBytes;
  const bytesOf = ({ id, data }: Dialect.Write): number => overhead + jsonBytes(data) + 2 * jsonBytes(id ?? null);
  // Every operation is built before the first is sent, so that a bad identifier stops the save as a whole.
  const planned = split(writes, bytesOf, maxBytes).map((batch) => {
    const operation = new OperationBuilder('mutation', kind + model.type);
    const finders = runsOf(batch).map((run): Finder<Dialect.Saved['rows']> => {
      if (run[0]!.id) {
        const find = table.update(operation, run, printed);
        return (data) => find(data).map((outcome, index) => updated(run[index]!, outcome));
      }
      const objects = run.map(({ data }) => data);
      const find = table.insert(operation, objects, printed);
      return (data) => created(model, run, find(data));
    });
    return { step: operation.step(), finders, size: batch.length };
  });

  const saved: (Dialect.Row | null | undefined)[] = [];
  let error: unknown;
  /** The write that is under way, if it travels alone. These servers do not say which of several rows they refuse. */
  let alone: number | undefined;
  try {
    for (const { step, finders, size } of planned) {
      alone = size === 1 ? saved.length : undefined;
      const data = yield step;
      alone = undefined;
      const rows = finders.flatMap((find) => find(data));
      saved.push(...rows);
      if (rows.includes(undefined)) {
        throw new DecodeError(
          `${model.type}: the server took the new rows but did not return them all. Let the role read what it creates.`,
        );
      }
    }
  } catch (thrown) {
    error = thrown;
  }

  const gathering = new Gathering(reader, model, selection, saved as Dialect.Row[]);
  try {
    yield* gathering.finish();
  } catch (thrown) {
    error ??= thrown;
  }
  const rows = gathering.rows();
  const issues = writes.map((_, index) => (index === alone ? [] : undefined));
  return { rows: writes.map((_, index) => rows[index]), ...(error !== undefined && { error, issues }) };
}

/** Deletes in as many requests as the body limit needs, and stops at the first that fails. */
export function* deleteRows(
  { kind, model, ids }: Dialect.Delete,
  table: Table,
  maxBytes: number | undefined,
): Dialect.Steps<Dialect.Deleted> {
  const bytesOf = (id: Dialect.Row): number => jsonBytes(id) + 10 * model.keyFields.length;
  const planned = split(ids, bytesOf, maxBytes && maxBytes - fieldBytes).map((batch) => {
    const operation = new OperationBuilder('mutation', kind + model.type);
    const find = table.delete(operation, batch);
    return { batch, find, step: operation.step() };
  });

  const gone: boolean[] = [];
  let matched = true;
  try {
    for (const { batch, find, step } of planned) {
      const { affected, rows } = find(yield step);
      const all = affected === batch.length;
      const deleted = new Set(rows.map((row) => keyText(model, row)));
      for (const id of batch) gone.push(all || deleted.has(keyText(model, id)));
      matched &&= all;
    }
  } catch (error) {
    return { gone: ids.map((_, index) => gone[index] ?? false), matched: false, error };
  }
  return { gone, matched };
}
