import assert from 'node:assert/strict';
import type { Call, Link } from '../live/link.js';
import { Band, Disc, type Row } from './models.js';
import { writesOf, type Server } from './server.js';

/** One thing that the user entered. */
export interface Edit {
  readonly row: Row;
  readonly field: string;
  readonly value: unknown;
  /** The server's state when it was made. */
  readonly version: number;
  /** The instance's own writes to the field that were in flight then. They may be about to replace an equal value. */
  readonly rivals: readonly Call[];
  /** The user's next entry in the same field. */
  next?: Edit;
  /** Set if it needed no write: it was taken back, or the server turned out to have the value. */
  waived?: boolean;
}

export const nameOf = (row: Row) => `${row.constructor.type}#${row.id ?? 'new'}`;

/** What one client's user is owed, kept apart from the library's own books. */
export class Ledger {
  readonly unsaved = new Set<Edit>();
  /** For each row, the server's state that holds this client's last acknowledged title. */
  private readonly floors = new Map<string, number>();
  /** The rows whose delete was acknowledged, with the server's state at that time. */
  private readonly deleted = new Map<string, number>();
  /** The edits that each call took along. */
  private readonly carried = new Map<Call, Edit[]>();

  constructor(
    private readonly server: Server,
    private readonly link: Link,
  ) {}

  enter(row: Row, field: string, value: unknown) {
    const rivals = this.link.open.filter((call) =>
      this.carried.get(call)?.some((sent) => sent.row === row && sent.field === field),
    );
    const edit: Edit = { row, field, value, rivals, version: this.server.history.length - 1 };
    for (const earlier of this.of(row, field)) {
      earlier.next = edit;
      this.unsaved.delete(earlier);
    }
    this.unsaved.add(edit);
  }

  of(row: Row, field?: string) {
    return [...this.unsaved].filter((edit) => edit.row === row && (field ?? edit.field) === edit.field);
  }

  waive(edits: readonly Edit[]) {
    for (const edit of edits) edit.waived = this.unsaved.delete(edit);
  }

  /** A save succeeded: the server must have had each of its edits, or one that the user made in its place. */
  saved(edits: readonly Edit[]) {
    for (const edit of edits) {
      const { row, field } = edit;
      const held = ({ value, version }: Edit) =>
        this.server.versions(row.constructor, row.id, (stored) => stored[field] === value, version);
      // A return to the stored value needs no write if the write that it was to undo failed.
      const undone = (some: Edit) =>
        (some !== edit || !!some.rivals.length) && row.$state.initial[field] === some.value;
      const honoured = (some?: Edit): boolean =>
        !!some && (some.waived || undone(some) || !!held(some).length || honoured(some.next));
      if (row.$state.deleted) continue;
      assert(honoured(edit), `An acknowledged write is missing: ${nameOf(row)}.${field} = ${String(edit.value)}`);
      const [first] = field === 'title' && !edit.waived ? held(edit) : [];
      if (first) this.floors.set(nameOf(row), Math.max(first, this.floors.get(nameOf(row)) ?? 0));
    }
  }

  removed(name: string) {
    this.deleted.set(name, this.server.history.length - 1);
  }

  /** What must hold after every step, at rest or not. */
  check(rows: Iterable<Row>) {
    const writes = this.link.open.map(writesOf);
    const targets = writes.flatMap((some) => [
      ...new Set(some.flatMap(({ type, id }) => (id ? [`${type.type}#${id as number}`] : []))),
    ]);
    assert.equal(new Set(targets).size, targets.length, `Two writes to one row are in flight: ${targets.join()}`);
    for (const call of this.link.open) {
      const carries = ({ row, field, value }: Edit) =>
        row.$state.saving &&
        writesOf(call).some(({ type, id, data }) => row instanceof type && id === row.id && data[field] === value);
      if (this.carried.has(call)) continue;
      const edits = [...this.unsaved].filter(carries);
      this.carried.set(call, edits);
      // Of two instances of one row in a batch, the later overwrites the earlier.
      const overwritten = ({ row, field, value }: Edit) =>
        writesOf(call)
          .filter(({ type, id, data }) => row instanceof type && id && id === row.id && field in data)
          .slice(-1)
          .some(({ data }) => data[field] !== value);
      this.waive(edits.filter(overwritten));
    }
    for (const edit of this.unsaved) this.checkEdit(edit);
    for (const row of rows) {
      if (row.$state.new || row.$state.deleted) continue;
      const name = nameOf(row);
      const [gone, floor] = [this.deleted.get(name), this.floors.get(name)];
      if (gone === undefined && !floor) continue;
      const recreated = () => this.server.versions(row.constructor, row.id, Boolean, gone).length;
      assert(gone === undefined || recreated(), `A deleted row is back: ${nameOf(row)}`);
      const { title } = row.$state.initial;
      const since = () => this.server.versions(row.constructor, row.id, (stored) => stored.title === title, floor);
      assert(!floor || title === undefined || since().length, `${nameOf(row)} went back to the title ${title}`);
    }
  }

  private checkEdit(edit: Edit) {
    const { row, field, value } = edit;
    const orphaned = row instanceof Disc && field === 'bandId' && value && !this.server.row(Band, value);
    const stored = row.$state.initial[field] === value;
    if (row.$state.deleted || orphaned || (stored && edit.rivals.every(({ ended }) => ended)))
      return this.waive([edit]);
    assert.equal(row[field], value, `An unsaved edit is gone: ${nameOf(row)}.${field} = ${String(value)}`);
    assert(stored || row.$state.dirty, `An unsaved edit looks saved: ${nameOf(row)}`);
  }
}
