import { Querier, type Dialect } from '@rxrepo/data';
import { defer, of } from 'rxjs';
import type { Call } from '../live/link.js';
import { createDialect } from './dialect.js';
import type { Features } from './features.js';
import type { Row, Type } from './models.js';
import type { Message } from './protocol.js';
import type { Random } from './random.js';
import { Reader } from './reader.js';
import { overTheWire, randomTables, type Tables } from './tables.js';
import { Refusal, Transaction } from './transaction.js';

/** What the server did for a call that it did not refuse. */
export interface Receipt {
  readonly data: { readonly result: any };
  readonly shown: Reader['shown'];
  readonly inserted: Transaction['inserted'];
}

/** The one server, with a record of every state that it has been in. */
export class Server extends Querier {
  readonly types = new Set<Querier.Type>(['query', 'mutation']);
  override readonly dialect: Dialect;
  readonly receipts = new Map<Call, Receipt>();
  /** Every identifier that a table has had. */
  readonly ids: Readonly<Record<Type, Set<number>>>;
  /** The tables after each mutation, oldest first. */
  private readonly history: Tables[];
  private readonly serials = { Band: 3, Disc: 6, Note: 6 };

  constructor(random: Random, features: Features) {
    super();
    this.dialect = createDialect(features);
    this.history = [randomTables(random, features)];
    const ids = (type: Type) => new Set(this.tables[type].keys());
    this.ids = { Band: ids('Band'), Disc: ids('Disc'), Note: ids('Note') };
  }

  get tables() {
    return this.history.at(-1)!;
  }

  get version() {
    return this.history.length - 1;
  }

  priority() {
    return 0;
  }

  commit(_: string, variables?: Querier.Variables) {
    return defer(() => of(this.execute(variables as unknown as Message).data));
  }

  row(type: Type, id: number): Row {
    return this.tables[type].get(id);
  }

  /** The states from `since` on in which a row, or `undefined` for lack of it, met a test. */
  versions(type: Type, id: number, test: (row: Row) => boolean, since = 0) {
    return this.history.flatMap((tables, version) => (version >= since && test(tables[type].get(id)) ? version : []));
  }

  /** Runs a call, and leaves its reply on the way. */
  run(call: Call) {
    try {
      const receipt = this.execute(call.variables);
      this.receipts.set(call, receipt);
      call.outcome = { data: receipt.data };
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      call.outcome = { error };
    }
  }

  private execute(message: Message): Receipt {
    const { type } = message;
    const transaction = new Transaction(this.tables, (table) => ++this.serials[table]);
    const { tables, inserted } = transaction;
    const reader = new Reader(tables, !!this.dialect.ordered);
    let result: unknown;
    if (message.kind === 'find') result = reader.find(message);
    else if (message.kind === 'delete') result = message.ids.map((id) => transaction.delete(type, id));
    else {
      const ids = overTheWire(message.writes).map((write) => transaction.write(type, write));
      result = ids.map((id) => (id === undefined ? null : reader.select(type, tables[type].get(id), message.graph)));
    }
    if (message.kind !== 'find') {
      transaction.checkConstraints();
      this.history.push(tables);
      for (const { type, row } of inserted) this.ids[type].add(row.id);
    }
    return { data: overTheWire({ result }), shown: reader.shown, inserted };
  }
}
