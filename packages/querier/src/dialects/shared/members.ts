import type { Dialect, Model } from '@rxrepo/data';
import { OperationBuilder } from './operation.js';
import { isRelation, type Selected } from './print.js';
import { isRow } from './reply.js';
import type { Unwrapper } from './unwrap.js';

/** How many relations one request continues. */
const perRequest = 100;

/** What one reply holds of a `many`. */
export interface Members {
  readonly rows: readonly Dialect.Row[];
  /** The field text that fetches the members after these, if there may be any. */
  readonly rest: string | undefined;
}

/** How to read the rows of a server that caps lists. */
export interface Reader {
  /** Converts values, if the server has forms of its own. It gets rows whose relations are plain arrays. */
  readonly unwrap?: Unwrapper;
  /** Reads the members from their parent's row, after `had` were read before. */
  members(model: Model.Type, selected: Selected, parent: Dialect.Row, had: number): Members;
  /** Adds a root field that fetches `selection` of a row again, and gives the function that finds it in the reply. */
  refetch(
    operation: OperationBuilder,
    model: Model.Type,
    row: Dialect.Row,
    selection: string,
  ): (data: Dialect.Row) => Dialect.Row | undefined;
}

/** A `many` of one row while its members arrive. */
interface List {
  readonly model: Model.Type;
  readonly selected: Selected;
  readonly parent: Dialect.Row;
  readonly members: unknown[];
}

function hasMany(selection: Dialect.Selection): boolean {
  return selection.some(({ field, selection }) => isRelation(field) && (field.kind === 'many' || hasMany(selection!)));
}

/**
 * Turns each `many` in some rows into a plain array, and fetches the members that the server cut off. A relation
 * enters its row only once it is whole.
 */
export class Gathering {
  readonly #reader: Reader;
  readonly #selection: Dialect.Selection;
  /** Copies, where they differ from the reply. */
  readonly #rows: readonly Dialect.Row[];
  /** The longest slice seen of each relation. A cap holds for a whole table, so a shorter slice did not meet it. */
  readonly #longest = new Map<Selected, number>();
  #open: { list: List; rest: string; length: number }[] = [];

  constructor(reader: Reader, model: Model.Type, selection: Dialect.Selection, rows: readonly Dialect.Row[]) {
    this.#reader = reader;
    this.#selection = selection;
    this.#rows = this.#copy(model, selection, rows);
    this.#closeShort();
  }

  /** Whether no member can be missing. */
  get whole(): boolean {
    return !this.#open.length;
  }

  /** The rows in wire form. */
  rows(): readonly Dialect.Row[] {
    return this.#reader.unwrap?.(this.#selection, this.#rows) ?? this.#rows;
  }

  /** Fetches the missing members. */
  *finish(): Dialect.Steps<void> {
    while (!this.whole) {
      const operation = new OperationBuilder('query', `findMembers${this.#open[0]!.list.model.type}`);
      const asked = this.#open.splice(0, perRequest).map(({ list, rest }) => ({
        list,
        find: this.#reader.refetch(operation, list.model, list.parent, `{${rest}}`),
      }));
      const data = yield operation.step();
      for (const { list, find } of asked) {
        const parent = find(data);
        if (parent) this.#extend(list, parent);
        else this.#close(list);
      }
      this.#closeShort();
    }
  }

  #copy(model: Model.Type, selection: Dialect.Selection, rows: readonly Dialect.Row[]): readonly Dialect.Row[] {
    if (!hasMany(selection)) return rows;
    return rows.map((row) => {
      if (!isRow(row)) return row;
      const copy: Dialect.Row = {};
      for (const selected of selection) {
        const { field } = selected;
        const value = row[field.wire];
        if (value === undefined) continue;
        if (value === null || !isRelation(field)) copy[field.wire] = value;
        else if (field.kind === 'many') this.#extend({ model, selected, parent: copy, members: [] }, row);
        else [copy[field.wire]] = this.#copy(field.target!, selected.selection!, [value as Dialect.Row]);
      }
      return copy;
    });
  }

  #extend(list: List, parent: Dialect.Row): void {
    const { model, selected, members } = list;
    const { rows, rest } = this.#reader.members(model, selected, parent, members.length);
    for (const row of this.#copy(selected.field.target!, selected.selection!, rows)) members.push(row);
    this.#longest.set(selected, Math.max(rows.length, this.#longest.get(selected) ?? 0));
    if (rest && rows.length) this.#open.push({ list, rest, length: rows.length });
    else this.#close(list);
  }

  #closeShort(): void {
    this.#open = this.#open.filter(({ list, length }) => {
      const short = length < this.#longest.get(list.selected)!;
      if (short) this.#close(list);
      return !short;
    });
  }

  #close({ parent, selected, members }: List): void {
    parent[selected.field.wire] = members;
  }
}

/** Fetches what is missing from the relations of a read's rows, and brings the rows into wire form. */
export function* complete(
  reader: Reader,
  { model, selection }: Pick<Dialect.FindAll, 'model' | 'selection'>,
  rows: readonly Dialect.Row[],
): Dialect.Steps<readonly Dialect.Row[]> {
  const gathering = new Gathering(reader, model, selection, rows);
  yield* gathering.finish();
  return gathering.rows();
}
