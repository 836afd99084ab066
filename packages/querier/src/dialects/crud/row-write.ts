import { DecodeError, ValidationError, type Dialect, type Field, type Issue, type Model } from '@rxrepo/data';
import { isRelation } from '../shared/print.js';
import { isRow } from '../shared/reply.js';
import { share } from './arguments.js';
import type { CrudConfig } from './config.js';
import { unlessIgnored } from './ignored-writes.js';
import { Input } from './input.js';
import { fieldFinder, subjectOf } from './issue-paths.js';
import { LookUp } from './look-up.js';
import { checkAddress, failedAsMissing } from './mutation.js';
import { joinPaths, Path } from './path.js';
import { exists, findById } from './reads.js';
import { Refusal } from './refusals.js';
import { Relations } from './relations.js';
import { misfit, operationOn, Root, type Finder } from './root.js';
import { Printer } from './selection.js';
import { idValues, unsupported, type Server } from './server.js';
import { checkWhole, Stored } from './stored.js';
import { isSame, membersIn, own, type Values } from './template.js';

/** A row that was written. `error` is why it could not be read back whole. */
export interface Written {
  readonly row: Dialect.Row;
  readonly error?: unknown;
}

/** The identifier in a row, if all of it is there. */
function idIn(model: Model.Type, row: unknown): Dialect.Row | undefined {
  const parts = model.keyFields.map(({ wire }): [string, unknown] => [wire, isRow(row) ? own(row, wire) : undefined]);
  return parts.every(([, value]) => value != null) ? Object.fromEntries(parts) : undefined;
}

/** One create or update. Making it checks that the server can take all of it. */
export class RowWrite {
  readonly #server: Server;
  readonly #model: Model.Type;
  readonly #selection: Dialect.Selection;
  readonly #write: Dialect.Write;
  readonly #config: CrudConfig.Update;
  readonly #root: Root;
  readonly #input: Input;
  readonly #stored: Stored | undefined;
  /** Where the reply has the row, if it does. */
  readonly #row: Path | undefined;
  /** The identifier that the row will have, if the client knows it. */
  readonly #id: Dialect.Row | undefined;

  constructor(server: Server, model: Model.Type, selection: Dialect.Selection, write: Dialect.Write) {
    const { id, data, base } = write;
    const kind = id ? 'update' : 'create';
    const config = server.operation(model, kind);
    this.#server = server;
    this.#model = model;
    this.#selection = selection;
    this.#write = write;
    this.#config = config;
    this.#root = new Root(model.type, kind, config);
    this.#input = new Input(server.table(model), kind);
    this.#id = idIn(model, { ...id, ...data });
    if (config.row !== undefined || (config.id ?? config.ok) === undefined) this.#row = new Path(config.row);
    else if (!this.#id && (config.id === undefined || model.keyFields.length > 1)) {
      throw unsupported(model.type, 'the server does not tell the identifier of a new row, so give one', 'create.row');
    }
    if (id) {
      checkAddress(model, this.#root);
      this.#stored = new Stored(server, model, config.args, { id, base }, this.#input.needs(write));
    }
    const values = this.#values();
    if (!id) this.#checkRequired(values);
    this.#root.arguments(values);
  }

  /** Gives `null` if there is no such row, and throws if nothing was written. */
  *run(): Dialect.Steps<Written | null> {
    const { id } = this.#write;
    let row: Dialect.Row | null;
    let value: unknown;
    let findRow: Finder<Dialect.Row | null> | undefined;
    try {
      const stored = this.#stored ? yield* this.#stored.read() : {};
      if (!stored) return null;
      checkWhole(this.#server, this.#model, stored);
      const operation = operationOn('mutation', this.#root.key, this.#model);
      const inner = this.#row?.select(new Printer(this.#server, operation).fields(this.#model, this.#selected));
      const findValue = this.#root.add(operation, this.#values(stored), inner ?? new Path(this.#config.id).select());
      findRow = (data) => this.#rowIn((value = findValue(data)));
      row = findRow(yield operation.step());
    } catch (error) {
      if (findRow && this.#root.ranDespite(error)) return this.#salvage(error, error.data, findRow);
      if (id && (yield* failedAsMissing(this.#server, this.#model, this.#root, id, error))) return null;
      throw error;
    }
    const { ok, reason, confirm } = this.#config;
    if (row) {
      const written = yield* this.#readBack(row);
      if (confirm && written && this.#isUnchanged(written.row)) throw this.#root.refusal(value);
      if (!written || written.error) return written;
      const request = { model: this.#model, selection: this.#selection };
      return { row: yield* unlessIgnored(this.#server, request, this.#write, written.row) };
    }
    if (id ? yield* exists(this.#server, this.#model, id) : (ok ?? reason) !== undefined)
      throw this.#root.refusal(value);
    return null;
  }

  /** Whether a row still has the old value of each column that the update was to change. */
  #isUnchanged(row: Dialect.Row): boolean {
    const { data, base } = this.#write;
    const changed = Object.keys(data).filter((wire) => !isSame(data[wire], own(base, wire)));
    return (
      changed.length > 0 && changed.every((wire) => own(row, wire) !== undefined && isSame(row[wire], own(base, wire)))
    );
  }

  /** Whether one row of several is the written one: by its identifier, or else by the values that were sent. */
  #isWritten(row: Dialect.Row): boolean {
    const sent = Object.entries(this.#id ?? this.#write.data);
    return sent.every(([wire, value]) => own(row, wire) === undefined || isSame(row[wire], value));
  }

  /** The issues of a refusal under wire names. Those of other errors are left to the core. */
  issuesOf(error: unknown): Issue[] {
    if (!(error instanceof Refusal)) return [];
    const fieldsOn = fieldFinder(this.#model, this.#input, this.#config.args);
    return error.issues.map((issue) => {
      const found = issue.path ? fieldsOn(issue.path.split('.')) : subjectOf(this.#model, issue.message);
      const steps = found.map((step) => (typeof step === 'string' ? step : step.wire));
      return { ...issue, path: steps.join('.') };
    });
  }

  /** What the mutation itself selects. */
  get #selected(): Dialect.Selection {
    return this.#config.flat ? this.#selection.filter(({ field }) => !isRelation(field)) : this.#selection;
  }

  #values(stored?: Dialect.Row): Values {
    const { id } = this.#write;
    const data = this.#input.dataOf(this.#write, stored);
    return {
      ...share(this.#root, this.#config.args, 'data', data),
      mask: Object.keys(data),
      ...(id && idValues(this.#model, id)),
      ...this.#stored?.values(stored),
    };
  }

  /** A field that is an argument of its own cannot be left for the server to miss. */
  #checkRequired(values: Values): void {
    const required = Object.entries(this.#config.args ?? {}).filter(
      ([declaration, template]) => declaration.endsWith('!') && typeof template === 'string',
    );
    const missing = membersIn(Object.fromEntries(required), 'data').find((key) => values[`data.${key}`] == null);
    if (missing === undefined) return;
    const field = fieldFinder(this.#model, this.#input)([missing])[0] as Field | undefined;
    const issue = { path: field?.name ?? '', code: 'required', message: `The server needs ${missing}.` };
    throw new ValidationError(`${joinPaths(this.#model.type, issue.path)}: ${issue.message}`, [issue]);
  }

  /** As much of the row as the mutation's value has, or `null` if it shows no success. */
  #rowIn(value: unknown): Dialect.Row | null {
    const root = this.#root;
    const { id, ok, field } = this.#config;
    if (!root.isOk(value)) return null;
    if (this.#row) {
      const row = root.row(value, this.#row, (one) => this.#isWritten(one));
      return row ?? (ok === undefined ? null : (this.#id ?? null));
    }
    if (id === undefined) return this.#id!;
    const [key = null, other] = [root.read(value, new Path(id))].flat();
    if (isRow(key) || other !== undefined) throw misfit(root, 'identifier', joinPaths(field, id));
    const [{ wire }, second] = this.#model.keyFields as [Field, Field?];
    return key === null ? null : second ? this.#id! : { [wire]: key };
  }

  /** The mutation ran, and some field of its result failed. That must not look as if nothing was written. */
  #salvage(error: unknown, data: unknown, findRow: Finder<Dialect.Row | null>): Written {
    let id = this.#id;
    try {
      id = idIn(this.#model, findRow(data as Dialect.Row)) ?? id;
    } catch (other) {
      if (other instanceof Refusal) throw other;
    }
    if (id) return { row: id, error };
    throw new DecodeError(`${this.#model.type}: the server created the row, but failed to return it.`, {
      cause: error,
    });
  }

  /** Gives `null` if an update that has to be confirmed turns out to have had no row. */
  *#readBack(given: Dialect.Row): Dialect.Steps<Written | null> {
    const [server, model] = [this.#server, this.#model];
    const id = idIn(model, given);
    let row = id ?? given;
    try {
      const relations = new Relations(server);
      row = relations.unwrap(model, this.#selected, given);
      yield* relations.finish();
      const isPartial = !this.#row || this.#selected.length < this.#selection.length || given === this.#id;
      if (!isPartial || !id || !new LookUp(server, model).reaches(id)) return { row };
      const found = yield* findById(server, model, id, this.#selection);
      return !found && this.#config.confirm ? null : { row: { ...row, ...found } };
    } catch (error) {
      return { row, error };
    }
  }
}
