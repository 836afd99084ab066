import type { Field, Model } from '@rxrepo/data';
import { byWire, type Fields, type Row } from '../fields.js';
import { compareRanks, joinRanks, rankOf } from '../values/scalars.js';

/** The rows of a table by what one of their `one` relations points to. */
interface Index {
  readonly one: Field;
  readonly rows: Map<unknown, Set<Row>>;
}

/** What a row's `one` points to: the target's identifier if it has a key, else the target itself. */
function pointerOf(one: Field, row: Row): unknown {
  if (!one.key) return row[one.wire] ?? undefined;
  return rankOf(one.target!.keyFields[0]!, row[one.key.wire])?.toString();
}

function enter({ one, rows }: Index, row: Row): void {
  const pointer = pointerOf(one, row);
  if (pointer !== undefined) rows.set(pointer, (rows.get(pointer) ?? new Set<Row>()).add(row));
}

function leave({ one, rows }: Index, row: Row): void {
  const pointer = pointerOf(one, row);
  const group = rows.get(pointer);
  if (group?.delete(row) && !group.size) rows.delete(pointer);
}

/** The rows of one model, by identifier and by what they point to. Write to it through a `Transaction`. */
export class Table {
  /** The model whose rows it holds. */
  readonly model: Model.Type;
  /** The columns and relations, by wire name. */
  readonly fields: Fields;
  /** The highest numeric identifier that a row has ever had. */
  serial = 0n;

  private readonly rows = new Map<string | undefined, Row>();
  private readonly indexes = new Map<string, Index>();
  private sorted: Row[] | undefined;

  constructor(model: Model.Type) {
    this.model = model;
    this.fields = byWire(model.fields);
  }

  /** The identifier among some values, the same for each spelling of it. `undefined` unless it is whole. */
  idOf(values: Row): string | undefined {
    const ranks = this.model.keyFields.map((field) => rankOf(field, values[field.wire]));
    return ranks.includes(null) ? undefined : joinRanks(ranks);
  }

  /** Whether a field is the identifier or part of it. */
  isKey(field: Field | undefined): boolean {
    return this.model.keyFields.some(({ wire }) => wire === field?.wire);
  }

  /** The row that has the identifier among `values`. */
  find(values: Row): Row | undefined {
    return this.rows.get(this.idOf(values));
  }

  /** Whether this very row is in the table, rather than deleted or replaced by another with its identifier. */
  holds(row: Row): boolean {
    return this.find(row) === row;
  }

  /** The row of this table that `one` of `owner` points to. */
  targetOf(one: Field, owner: Row): Row | undefined {
    const pointer = pointerOf(one, owner);
    if (one.key) return this.rows.get(pointer as string | undefined);
    return pointer && this.holds(pointer as Row) ? (pointer as Row) : undefined;
  }

  /** The rows of this table whose `one` points to `target`, in no order. */
  pointingAt(one: Field, target: Row): Row[] {
    let index = this.indexes.get(one.wire);
    if (!index) {
      this.indexes.set(one.wire, (index = { one, rows: new Map() }));
      for (const row of this.rows.values()) enter(index, row);
    }
    const id = one.target!.keyFields[0]!;
    return [...(index.rows.get(one.key ? rankOf(id, target[id.wire])?.toString() : target) ?? [])];
  }

  /** All rows, in identifier order. */
  all(): readonly Row[] {
    return (this.sorted ??= this.sort([...this.rows.values()]));
  }

  /** Puts rows in identifier order, in place. */
  sort(rows: Row[]): Row[] {
    return rows.sort((a, b) => {
      for (const field of this.model.keyFields) {
        const order = compareRanks(rankOf(field, a[field.wire]), rankOf(field, b[field.wire]));
        if (order) return order;
      }
      return 0;
    });
  }

  /** Adds a row that has its whole identifier. */
  insert(row: Row): void {
    this.rows.set(this.idOf(row), row);
    for (const index of this.indexes.values()) enter(index, row);
    this.sorted = undefined;
  }

  /** Changes fields other than the identifier. */
  assign(row: Row, values: Row): void {
    for (const index of this.indexes.values()) leave(index, row);
    Object.assign(row, values);
    for (const index of this.indexes.values()) enter(index, row);
  }

  /** Takes a row out, and leaves those that point to it as they are. */
  remove(row: Row): void {
    this.rows.delete(this.idOf(row));
    for (const index of this.indexes.values()) leave(index, row);
    this.sorted = undefined;
  }
}
