import { DefinitionError, type Field, type Model } from '@rxrepo/data';
import { isRelation, type Row } from '../fields.js';
import { uuidSequence } from '../values/uuid.js';
import { Table } from './table.js';
import { Transaction } from './transaction.js';

/** The tables of one schema, the joins between them, and those who listen for changes. */
export class Database {
  /** One table for each model that has an identifier, by type name. */
  readonly tables = new Map<string, Table>();
  /** Each is told the names of the types that a transaction changed, once it is committed. */
  readonly listeners = new Set<(types: ReadonlySet<string>) => void>();

  private readonly uuid = uuidSequence();

  constructor(models: Iterable<Model.Type>) {
    for (const model of models) if (model.keyFields.length) this.tables.set(model.type, new Table(model));
    if (!this.tables.size) {
      throw new DefinitionError('The local schema needs at least one model that has an identifier.');
    }
  }

  /** The table that a relation points to. */
  target(relation: Field): Table {
    return this.tables.get(relation.target!.type)!;
  }

  /** What a row has in a field, with relations followed. The members of a `many` with an `inverse` have no order. */
  read(row: Row, field: Field): unknown {
    if (!isRelation(field)) return row[field.wire] ?? null;
    const target = this.target(field);
    if (field.kind === 'one') return target.targetOf(field, row) ?? null;
    if (field.inverse) return target.pointingAt(field.inverse, row);
    // A link to a deleted row is dropped here, which spares each delete a search through all lists.
    return ((row[field.wire] ?? []) as Row[]).filter((member) => target.holds(member));
  }

  /** Runs `work` and keeps all of its writes, or none if it throws. */
  transact<Result>(work: (transaction: Transaction) => Result): Result {
    const transaction = new Transaction(this.uuid);
    let result: Result;
    try {
      result = work(transaction);
    } catch (error) {
      transaction.rollBack();
      throw error;
    }
    for (const listener of this.listeners) listener(transaction.changed);
    return result;
  }
}
