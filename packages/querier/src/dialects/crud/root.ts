import { DecodeError, type Dialect, type Model, type Querier, type QuerierError } from '@rxrepo/data';
import { OperationBuilder, printArguments, type Arguments } from '../shared/operation.js';
import { entriesOf, isRow } from '../shared/reply.js';
import { argumentsOf, type Argument, type Place } from './arguments.js';
import type { CrudConfig } from './config.js';
import { braces, joinPaths, OtherType, Path } from './path.js';
import { ErrorSource, Refusal, textOf } from './refusals.js';
import { isList, type Values } from './template.js';

/** Finds something in the reply to an operation. */
export type Finder<Found> = (data: Dialect.Row) => Found;

/** An operation that is named after its model: `findAllAlbum`. */
export function operationOn(type: Querier.Type, verb: string, model: Model.Type): OperationBuilder {
  return new OperationBuilder(type, verb + model.type.replace(/\W/g, '_'));
}

/** The error for a reply that does not fit the config. */
export function misfit({ subject, key }: Place, what: string, path: string): DecodeError {
  return new DecodeError(`${subject}: the reply has no ${what} at ${path}. See \`${key}\` in the config of crud().`);
}

/** A root field of the config: how it is asked for, and whether its value says that it failed. */
export class Root implements Place {
  readonly #names: readonly string[];
  readonly #errors: readonly ErrorSource[];
  readonly #ok: Path | undefined;
  readonly #reason: Path | undefined;

  constructor(
    readonly subject: string,
    readonly key: string,
    readonly config: CrudConfig.Operation & Pick<CrudConfig.Create, 'ok' | 'reason'>,
  ) {
    const { field, errors = [], ok, reason } = config;
    this.#names = field.split('.');
    this.#errors = [errors].flat().map((source, index) => new ErrorSource(source, index));
    this.#ok = ok === undefined ? undefined : new Path(typeof ok === 'string' ? ok : ok.at);
    // A status other than that of success names what went wrong.
    this.#reason = reason !== undefined ? new Path(reason) : typeof ok === 'object' ? this.#ok : undefined;
  }

  /** How many fields deep it lies. */
  get depth(): number {
    return this.#names.length;
  }

  arguments(values: Values): Argument[] {
    return argumentsOf(this, this.config.args, values);
  }

  /**
   * Adds it to an operation. The finder gives its value, and throws a {@link Refusal} for errors in that.
   *
   * @param inner - What to select of the value, without braces.
   * @param declared - Further arguments, whose variables the operation has.
   */
  add(operation: OperationBuilder, values: Values, inner: string, declared: Arguments = {}): Finder<unknown> {
    const args = { ...declared };
    for (const { name, type, value } of this.arguments(values)) args[name] = operation.variable(name, type, value);
    const selection = braces(
      inner,
      ...[...new Set([this.#ok, this.#reason]), ...this.#errors].map((part) => part?.select()),
    );
    const [first, ...rest] = this.#names as [string, ...string[]];
    const text = printArguments(args);
    const nested = rest.reduceRight((after, name) => `{${name}${after}}`, `${text && `(${text})`}${selection}`);
    const key = rest.length ? operation.field(first, {}, nested) : operation.field(first, args, selection);
    return (data) => {
      const value = [key, ...rest].reduce<unknown>((outer, name) => (isRow(outer) ? outer[name] : undefined), data);
      if (value === undefined) throw misfit(this, 'value', this.config.field);
      const reasons = this.#errors.flatMap((source) => source.read(value));
      // Beside a flag of success, messages are only remarks. An identifier is no such flag: a refusal may repeat it.
      const flag = this.#ok?.read(value);
      const isSuccess = typeof this.config.ok === 'object' ? this.#holds(flag) : flag === true;
      if (reasons.length && !isSuccess) throw new Refusal(this.subject, reasons);
      return value;
    };
  }

  /** What lies at a path of its value. A member of a union that the path does not expect is a failure. */
  read(value: unknown, path: Path): unknown {
    const found = path.read(value);
    if (found === undefined) throw misfit(this, 'value', joinPaths(this.config.field, path.text));
    if (!(found instanceof OtherType)) return found;
    throw new Refusal(this.subject, [{ message: `The server answered ${found.name}.`, type: found.name, path: [] }]);
  }

  /**
   * The object at a path of its value, or the only one of a list.
   *
   * @param isMeant - Tells it among several, as when a write answers with the whole table.
   */
  row(value: unknown, path: Path, isMeant?: (row: Dialect.Row) => boolean): Dialect.Row | null {
    const all = [this.read(value, path)].flat();
    const meant = isMeant && all.length > 1 ? all.filter(isRow).filter(isMeant) : [];
    const [row = null, other] = meant.length ? meant : all;
    if (row === null || (isRow(row) && !(row instanceof OtherType) && !other)) return row;
    throw misfit(this, 'single row', joinPaths(this.config.field, path.text));
  }

  /** Whether `ok` holds, if there is one. */
  isOk(value: unknown): boolean {
    return !this.#ok || this.#holds(this.read(value, this.#ok));
  }

  /** The error for a value that shows no success, and has no errors. */
  refusal(value?: unknown): Refusal {
    const reason = textOf(this.#reason?.read(value));
    const message = `The server refused ${this.config.field}${reason ? `: ${reason}` : '.'}`;
    return new Refusal(this.subject, [{ message, path: [] }]);
  }

  /** Whether a failure came from below the field, which has therefore run. */
  ranDespite(error: unknown): error is QuerierError {
    const errors = entriesOf(error);
    return errors.length > 0 && errors.every(({ path = [] }) => path.length > this.depth);
  }

  #holds(found: unknown): boolean {
    const { ok } = this.config;
    const flags = isList(found) ? found : [found];
    const holds = (flag: unknown): boolean =>
      typeof ok === 'object' ? flag === ok.is : flag != null && flag !== false && flag !== 0;
    return flags.some((flag) => !(flag instanceof OtherType) && holds(flag));
  }
}
