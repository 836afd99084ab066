import type { Dialect, Field, Model } from '@rxrepo/data';
import { keyText } from '../shared/keys.js';
import { isRow } from '../shared/reply.js';
import type { CrudConfig } from './config.js';
import { Path } from './path.js';
import { findById } from './reads.js';
import { operationOn, Root } from './root.js';
import { RowWrite, type Written } from './row-write.js';
import { idValues, unsupported, type Server } from './server.js';
import { Stored } from './stored.js';
import { own } from './template.js';

/** One member to add or to remove. */
interface Change {
  readonly field: Field;
  readonly member: Dialect.Row;
  readonly adds: boolean;
  readonly config: CrudConfig.Linker;
  readonly root: Root;
}

/** A create or an update, some of whose links have mutations of their own. Making it checks all of it. */
export class LinkedWrite {
  readonly #server: Server;
  readonly #model: Model.Type;
  readonly #selection: Dialect.Selection;
  readonly #id: Dialect.Row | undefined;
  readonly #changes: readonly Change[];
  /** The write of all else, unless an update has nothing else. */
  readonly own: RowWrite | undefined;

  constructor(server: Server, model: Model.Type, selection: Dialect.Selection, write: Dialect.Write) {
    const { linkers } = server.table(model);
    this.#server = server;
    this.#model = model;
    this.#selection = selection;
    this.#id = write.id;
    const apart = write.links.filter(({ field }) => field.kind === 'many' && own(linkers, field.wire));
    const links = write.links.filter((link) => !apart.includes(link));
    this.#changes = apart.flatMap(({ field, added, removed }) => [
      ...added.map(({ id }) => this.#change(field, id!, 'add')),
      ...removed.map((id) => this.#change(field, id, 'remove')),
    ]);
    const hasMore = !write.id || !this.#changes.length || links.length > 0 || Object.keys(write.data).length > 0;
    this.own = hasMore ? new RowWrite(server, model, selection, { ...write, links }) : undefined;
  }

  /** Gives `null` if there is no such row. */
  *run(): Dialect.Steps<Written | null> {
    if (!this.#changes.length) return yield* this.own!.run();
    // Links go first where they can: they are safe to repeat, so a failure can leave the whole edit unsaved.
    if (this.#id) {
      if (!(yield* this.#link(this.#id))) return null;
      return yield* this.own ? this.own.run() : this.#reread({ row: this.#id });
    }
    const created = yield* this.own!.run();
    if (!created) return null;
    try {
      yield* this.#link(created.row);
    } catch (error) {
      return yield* this.#reread({ ...created, error });
    }
    return yield* this.#reread(created);
  }

  #change(field: Field, member: Dialect.Row, how: 'add' | 'remove'): Change {
    const key = `linkers.${field.wire}.${how}`;
    const subject = `${this.#model.type}.${field.name}`;
    const config = own(this.#server.table(this.#model).linkers, field.wire)![how];
    if (!config) throw unsupported(subject, `the server cannot ${how} a member`, key);
    return { field, member, adds: how === 'add', config, root: new Root(subject, key, config) };
  }

  /** Makes the changes that the row still lacks, and tells whether there is one. Only a read shows that they worked. */
  *#link(id: Dialect.Row): Dialect.Steps<boolean> {
    const fields = this.#changes.map(({ field }) => field);
    const stored = new Stored(this.#server, this.#model, undefined, { id }, fields);
    const before = yield* stored.read();
    if (!before) return false;
    const replies = new Map<Change, unknown>();
    for (const change of this.#changes.filter((one) => !isMade(one, before))) {
      const { field, member, config, root } = change;
      const operation = operationOn('mutation', change.adds ? 'link' : 'unlink', this.#model);
      const values = { ...idValues(this.#model, id), ...idValues(field.target!, member, 'value') };
      const find = root.add(
        operation,
        values,
        config.row === undefined ? '' : new Path(config.row).select('__typename'),
      );
      replies.set(change, find(yield operation.step()));
    }
    const after = replies.size ? yield* stored.read() : before;
    for (const [change, reply] of replies) if (after && !isMade(change, after)) throw change.root.refusal(reply);
    return after !== null;
  }

  *#reread({ row, error }: Written): Dialect.Steps<Written> {
    const id = Object.fromEntries(this.#model.keyFields.map(({ wire }) => [wire, row[wire]]));
    try {
      return { row: { ...row, ...(yield* findById(this.#server, this.#model, id, this.#selection)) }, error };
    } catch (other) {
      return { row, error: error ?? other };
    }
  }
}

function isMade({ field, member, adds }: Change, row: Dialect.Row): boolean {
  const members = [own(row, field.wire)].flat().filter(isRow);
  return members.some((other) => keyText(field.target!, other) === keyText(field.target!, member)) === adds;
}
