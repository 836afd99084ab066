import { DecodeError, type Dialect, type Field, type Model } from '@rxrepo/data';
import { declareArguments, isVerbatim, type AddedArguments } from './call-arguments.js';
import { OperationBuilder } from './operation.js';
import { fieldText, isRelation, createPrinter, type Printer, type Selected } from './print.js';
import { isRow } from './reply.js';
import type { Unwrapper } from './unwrap.js';

/** How a server spells the arguments and results of functions. What is left out is spelled as it is declared. */
export interface CallSpelling {
  /** The GraphQL types of arguments that name no `scalar`, by kind. `String`, `Int`, `Float` and `Boolean` are known. */
  readonly scalars?: Readonly<Partial<Record<Field['kind'], string>>>;
  /** The argument that holds all the others if the function has an `input` type. Default: `input`. */
  readonly input?: string;
  /** Turns a wire value into the server's form. It gets each value inside lists and input objects, and never `null`. */
  readonly encode?: (field: Field, value: unknown) => unknown;
  /** Prints the selection of each model in the result. Around them, objects and lists are plain. */
  readonly print?: Printer;
  /** Brings the rows and the other values in the result into wire form. */
  readonly unwrap?: Unwrapper;
  /** Stands in for `unwrap` for the rows of a model, where the server may have cut their relations short. */
  readonly complete?: (
    model: Model.Type,
    selection: Dialect.Selection,
    rows: readonly Dialect.Row[],
  ) => Dialect.Steps<readonly Dialect.Row[]>;
}

const printPlain = createPrinter();

/** Whether the root field of a call itself gives a list of rows, as a set-returning function does. */
export function returnsSet({ path, result: { field } }: Dialect.Call): boolean {
  return !path.length && field.kind === 'many' && isRelation(field);
}

/** What to fetch inside a result, braces included, or `''` for a scalar. */
export function printResult({ field, selection }: Selected, spelling: CallSpelling): string {
  if (!selection) return '';
  if (field.target) return (spelling.print ?? printPlain)(field.target, selection);
  return `{${selection.map((inner) => fieldText(inner.field, inner.args) + printResult(inner, spelling)).join(' ')}}`;
}

/** Sends a call with `inner` as the selection of its result, and gives the result as the server spelled it. */
export function* sendCall(
  request: Dialect.Call,
  spelling: CallSpelling,
  inner = printResult(request.result, spelling),
  added?: AddedArguments,
): Dialect.Steps<unknown> {
  const { type, name, path } = request;
  const operation = new OperationBuilder(type, name);
  const selection = path.reduceRight((text, key) => `{${key}${text}}`, inner);
  operation.field(name, declareArguments(operation, request, spelling, added), selection);
  return resultAt(request, yield operation.step());
}

/** The value at the end of a call's `path`, or the `null` that is on the way there. */
export function resultAt({ name, path }: Dialect.Call, data: Dialect.Row): unknown {
  const keys = [name, ...path];
  let value: unknown = data;
  for (const [depth, key] of keys.entries()) {
    if (!isRow(value) || !Object.hasOwn(value, key)) {
      const missing = keys.slice(0, depth + 1).join('.');
      throw new DecodeError(`${name}: the reply has no ${missing}. Check the function's name and path.`);
    }
    value = value[key];
    if (value == null) break;
  }
  return value;
}

function* readObjects(
  selection: Dialect.Selection,
  objects: readonly Dialect.Row[],
  spelling: CallSpelling,
): Dialect.Steps<readonly Dialect.Row[]> {
  const copies = objects.map((object) => ({ ...object }));
  for (const selected of selection) {
    const { wire } = selected.field;
    const holders = copies.filter((copy) => copy[wire] != null);
    const values = holders.map((holder) => holder[wire]);
    for (const [index, value] of (yield* readValues(selected, values, spelling)).entries()) {
      holders[index]![wire] = value;
    }
  }
  return copies;
}

/** Reads all values of one field together, so that the relations of their rows are continued in the same requests. */
function* readValues(selected: Selected, values: readonly unknown[], spelling: CallSpelling): Dialect.Steps<unknown[]> {
  const { field, selection } = selected;
  const { unwrap = (_, value) => value, complete } = spelling;
  if (!selection) {
    if (isVerbatim(field)) return [...values];
    const holders = values.map((value) => ({ [field.wire]: value }));
    return unwrap([selected], holders).map((holder) => holder[field.wire]);
  }

  const found = values.flat(Infinity).filter(isRow);
  let read: readonly Dialect.Row[];
  if (!field.target) read = yield* readObjects(selection, found, spelling);
  else read = complete ? yield* complete(field.target, selection, found) : unwrap(selection, found);

  let next = 0;
  const replace = (value: unknown): unknown =>
    Array.isArray(value) ? value.map(replace) : isRow(value) ? read[next++] : value;
  return values.map(replace);
}

/** Brings the result of a call from the server's form into wire form. */
export function* readResult({ result }: Dialect.Call, spelling: CallSpelling, value: unknown): Dialect.Steps<unknown> {
  return (yield* readValues(result, [value], spelling))[0];
}

/**
 * Runs a function in one operation, with its arguments as variables, and returns its result as a wire value. A `null`
 * on the way along the function's `path` is a `null` result.
 */
export function* runCall(request: Dialect.Call, spelling: CallSpelling = {}): Dialect.Steps<unknown> {
  return yield* readResult(request, spelling, yield* sendCall(request, spelling));
}
