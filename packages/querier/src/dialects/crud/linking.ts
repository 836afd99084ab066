import type { Dialect, Model } from '@rxrepo/data';
import { Input } from './input.js';
import { confirmLink, linkCallsOf, type LinkCall } from './link-calls.js';
import { Path } from './path.js';
import { findById } from './reads.js';
import { operationOn } from './root.js';
import { RowWrite, type Written } from './row-write.js';
import { idValues, type Server } from './server.js';
import { Stored } from './stored.js';
import { own } from './template.js';

/** A create or an update, some of whose links have mutations of their own. Making it checks all of it. */
export class LinkedWrite {
  readonly #server: Server;
  readonly #model: Model.Type;
  readonly #selection: Dialect.Selection;
  readonly #id: Dialect.Row | undefined;
  readonly #calls: readonly LinkCall[];
  /** The write of all else, unless an update has nothing else. */
  readonly own: RowWrite | undefined;

  constructor(server: Server, model: Model.Type, selection: Dialect.Selection, write: Dialect.Write) {
    const table = server.table(model);
    this.#server = server;
    this.#model = model;
    this.#selection = selection;
    this.#id = write.id;
    const create = !write.id && table.create ? new Input(table, 'create') : undefined;
    const apart = write.links.filter(({ field }) => own(table.linkers, field.wire) && !create?.canLink(field));
    const links = write.links.filter((link) => !apart.includes(link));
    this.#calls = apart.flatMap((link) => linkCallsOf(server, model, link));
    const hasMore = !write.id || !this.#calls.length || links.length > 0 || Object.keys(write.data).length > 0;
    this.own = hasMore ? new RowWrite(server, model, selection, { ...write, links }) : undefined;
  }

  /** Gives `null` if there is no such row. */
  *run(): Dialect.Steps<Written | null> {
    if (!this.#calls.length) return yield* this.own!.run();
    // Links go first where they can: they are safe to repeat, so a failure can leave the whole edit unsaved.
    if (this.#id) {
      if (!(yield* this.#link(this.#id))) return null;
      return yield* this.own ? this.own.run() : this.reread({ row: this.#id });
    }
    const created = yield* this.own!.run();
    if (!created) return null;
    try {
      yield* this.#link(created.row);
    } catch (error) {
      return yield* this.reread({ ...created, error });
    }
    return yield* this.reread(created);
  }

  /** Makes the calls that the row still needs, and tells whether there is one. Only a read shows that they worked. */
  *#link(id: Dialect.Row): Dialect.Steps<boolean> {
    const fields = this.#calls.map(({ field }) => field);
    const stored = new Stored(this.#server, this.#model, undefined, { id }, fields);
    const before = yield* stored.read();
    if (!before) return false;
    const replies = new Map<LinkCall, unknown>();
    for (const call of this.#calls.filter((one) => one.isMade(before) !== true)) {
      const { verb, config, root } = call;
      const operation = operationOn('mutation', verb, this.#model);
      const values = { ...idValues(this.#model, id), ...call.values(before) };
      const find = root.add(
        operation,
        values,
        config.row === undefined ? '' : new Path(config.row).select('__typename'),
      );
      replies.set(call, find(yield operation.step()));
    }
    const after = replies.size ? yield* stored.read() : before;
    if (after) for (const [call, reply] of replies) confirmLink(call, reply, after);
    return after !== null;
  }

  /** Reads a written row. A failure to do so does not undo the write. */
  *reread({ row, error }: Written, selection: Dialect.Selection = this.#selection): Dialect.Steps<Written> {
    const id = Object.fromEntries(this.#model.keyFields.map(({ wire }) => [wire, row[wire]]));
    try {
      return { row: { ...row, ...(yield* findById(this.#server, this.#model, id, selection)) }, error };
    } catch (other) {
      return { row, error: error ?? other };
    }
  }
}
