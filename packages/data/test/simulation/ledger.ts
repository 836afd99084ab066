import type { ModelState } from '@rxrepo/data';
import type { Call, Link } from '../live/link.js';
import type { Doubts } from './doubts.js';
import { RELATIONS, nameOf, typeOf, type Row } from './models.js';
import { writesOf } from './protocol.js';
import type { Server } from './server.js';
import { valueOf } from './values.js';
import { verify } from './world.js';

/** One thing that the user entered. */
export interface Edit {
  readonly row: Row;
  readonly field: string;
  /** As `valueOf` gives it. */
  readonly value: unknown;
  /** The server's state when it was made. */
  readonly version: number;
  /** Whether the model was new then. */
  readonly whileNew: boolean;
  /** The instance's own writes to the field that were in flight then. They may be about to replace an equal value. */
  readonly rivals: readonly Call[];
  /** The user's next entry in the same field. */
  next?: Edit;
  /** Set if it needs no write: it was taken back, or the server turned out to have the value. */
  waived?: boolean;
}

/** A save that has not ended. */
interface Save {
  readonly rows: readonly Row[];
  /** The instances whose edits another instance in the batch may overwrite. */
  readonly overwritten: readonly Row[];
  /** What it must have written if it succeeds. */
  readonly edits: Edit[];
}

type State = Pick<ModelState, 'initial' | 'changed'>;

const describe = ({ row, field, value }: Edit) => `${nameOf(row)}.${field} = ${String(value)}`;

/** What one client's user is owed, kept apart from the library's own books. */
export class Ledger {
  readonly unsaved = new Set<Edit>();
  /** For each row, the server's state that holds this client's last acknowledged title. */
  private readonly floors = new Map<string, number>();
  /** The rows whose delete was acknowledged, with the server's state at that time. */
  private readonly deleted = new Map<string, number>();
  /** The edits that each call took along. */
  private readonly carried = new Map<Call, Edit[]>();
  private readonly saves = new Set<Save>();

  constructor(
    private readonly server: Server,
    private readonly link: Link,
    private readonly doubts: Doubts,
  ) {}

  enter(row: Row, field: string, value: unknown) {
    const rivals = this.link.open.filter((call) =>
      this.carriedBy(call).some((sent) => sent.row === row && sent.field === field),
    );
    const edit: Edit = { row, field, value, rivals, version: this.server.version, whileNew: row.$state.new };
    for (const earlier of this.of(row, field)) {
      earlier.next = edit;
      this.unsaved.delete(earlier);
    }
    this.unsaved.add(edit);
    const overwritten = [...this.saves].some((save) => save.overwritten.includes(row));
    if (overwritten || this.needsNoWrite(edit, row.$state.initial)) this.waive([edit]);
  }

  of(row: Row, field?: string) {
    return [...this.unsaved].filter((edit) => edit.row === row && (field ?? edit.field) === edit.field);
  }

  waive(edits: readonly Edit[]) {
    for (const edit of edits) edit.waived = this.unsaved.delete(edit);
  }

  /** Notes what a save that starts now owes, and returns the function to call when it has ended. */
  saving(rows: readonly Row[]) {
    // Of two instances of one row in a batch, the later overwrites the earlier.
    const overwritten = rows.filter((row, index) =>
      rows.slice(index + 1).some((later) => later !== row && row.id && later.id === row.id),
    );
    this.waive(overwritten.flatMap((row) => this.of(row)));
    const edits = rows.flatMap((row) => this.of(row));
    const doubtOf = ({ row, field, value }: Edit) => this.doubts.about(row, field, value);
    const doubts = edits.map(doubtOf);
    const save = { rows, overwritten, edits };
    this.saves.add(save);
    return (succeeded: boolean) => {
      this.saves.delete(save);
      if (!succeeded) return;
      for (const [index, edit] of edits.entries()) {
        if (edit.row.$state.deleted) continue;
        const unsent = doubts[index] && doubts[index] === doubtOf(edit) && this.unsaved.has(edit);
        verify(!unsent, 'A save left out a return to a value in doubt', () => describe(edit));
        this.checkSaved(edit);
      }
    };
  }

  /** A before hook has edited its row. If only one save is running, the hook is its own, and it owes those edits too. */
  prepared(row: Row) {
    const [save] = this.saves;
    if (this.saves.size === 1 && save!.rows.includes(row)) save!.edits.push(...this.of(row));
  }

  removed(name: string) {
    this.deleted.set(name, this.server.version);
  }

  /** What must hold after every step, at rest or not. */
  check(rows: Iterable<Row>) {
    for (const call of this.link.open) this.carriedBy(call);
    // Both look at every field, so they are read once for each row.
    const states = new Map<Row, State>();
    for (const edit of this.unsaved) {
      const { $state } = edit.row;
      if (!states.has(edit.row)) states.set(edit.row, { initial: $state.initial, changed: $state.changed });
      this.checkEdit(edit, states.get(edit.row)!);
    }
    for (const row of rows) if (!row.$state.new && !row.$state.deleted) this.checkNotUndone(row);
  }

  private carriedBy(call: Call) {
    let edits = this.carried.get(call);
    if (edits) return edits;
    const writes = writesOf(call);
    const sent = ({ row, field }: Edit) =>
      writes
        .filter(({ type, id, data }) => type === typeOf(row) && id === row.id && field in data)
        .map(({ data }) => valueOf(data, field));
    edits = [...this.unsaved].filter((edit) => edit.row.$state.saving && sent(edit).includes(edit.value));
    this.carried.set(call, edits);
    // Two instances may have become one row only since their batch began.
    this.waive(edits.filter((edit) => edit.row.id && sent(edit).at(-1) !== edit.value));
    return edits;
  }

  /** The server must have had the edit, or one that the user made in its place. */
  private checkSaved(edit: Edit) {
    const { row, field } = edit;
    const held = ({ value, version }: Edit) =>
      this.server.versions(typeOf(row), row.id, (stored) => !!stored && valueOf(stored, field) === value, version);
    // A return to the stored value needs no write if the write that it was to undo failed.
    const undone = (some: Edit) =>
      (some !== edit || !!some.rivals.length) && valueOf(row.$state.initial, field) === some.value;
    const honoured = (some?: Edit): boolean =>
      !!some && (some.waived || undone(some) || this.isMoot(some) || !!held(some).length || honoured(some.next));
    verify(honoured(edit), 'An acknowledged write is missing', () => describe(edit));
    const [first] = field === 'title' && !edit.waived ? held(edit) : [];
    if (first) this.floors.set(nameOf(row), Math.max(first, this.floors.get(nameOf(row)) ?? 0));
  }

  private checkEdit(edit: Edit, { initial, changed }: State) {
    const { row, field, value } = edit;
    const stored = valueOf(initial, field) === value;
    const doubted = stored && this.doubts.about(row, field, value);
    if (this.isMoot(edit) || this.needsNoWrite(edit, initial)) return this.waive([edit]);
    const shown = valueOf(row, field);
    verify(shown === value, 'An unsaved edit is gone', () => `${describe(edit)}, but it shows ${String(shown)}`);
    verify(stored || changed.length, 'An unsaved edit looks saved', () => describe(edit));
    verify(!doubted || changed.includes(field), 'A return to a value in doubt is no edit', () => describe(edit));
  }

  /** Whether an edit is the stored value, and no write may have replaced that. */
  private needsNoWrite({ row, field, value, rivals }: Edit, initial: Row) {
    const stored = valueOf(initial, field) === value;
    return stored && rivals.every(({ ended }) => ended) && !this.doubts.about(row, field, value);
  }

  /** Whether nothing more is owed for an edit, whatever its row shows. */
  private isMoot({ row, field, value, version, whileNew }: Edit) {
    if (row.$state.deleted) return true;
    const { server } = this;
    const target = RELATIONS.find(({ key }) => key === field)?.target;
    if (target && value) return server.versions(target, value as number, (stored) => !stored, version).length > 0;
    if (!whileNew || row.$state.new) return false;
    // The create had the value, and others may have changed the row before the client learned that it exists.
    const insertedBy = (call: Call) =>
      server.receipts
        .get(call)
        ?.inserted.some(
          ({ type, row: first }) => type === typeOf(row) && first.id === row.id && valueOf(first, field) === value,
        );
    return this.link.calls.some(insertedBy);
  }

  private checkNotUndone(row: Row) {
    const name = nameOf(row);
    const [gone, floor] = [this.deleted.get(name), this.floors.get(name)];
    if (gone === undefined && !floor) return;
    const since = (version: number, test: (stored: Row) => boolean) =>
      this.server.versions(typeOf(row), row.id, test, version).length;
    verify(gone === undefined || since(gone, Boolean), 'A deleted row is back', () => name);
    if (!floor) return;
    const { title } = row.$state.initial;
    const current = title === undefined || since(floor, (stored) => stored?.title === title);
    verify(current, 'An acknowledged write is undone', () => `${name} went back to the title ${title}`);
  }
}
