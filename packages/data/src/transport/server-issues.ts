import { QuerierError, type Issue } from '../errors.js';
import { isIndex, modelSteps, tableName, textOf, type Fields } from '../fields/issue-path.js';
import { entry, isList, isObject } from '../fields/plain.js';
import type { Table } from '../fields/table.js';
import { MESSAGES, violationIn, type Violation } from './violation.js';

/** An issue under the model's names, with what the error says of its row. */
export interface Finding extends Issue, Partial<Omit<Violation, keyof Issue>> {
  /** The position in a list of rows that its path began with. */
  readonly index?: string | number;
  /** Whether it names a column but not the way there, so that it may be about a nested row. */
  readonly unrooted?: boolean;
}

/** An issue as some server spells it. */
type Said = Partial<Record<keyof Issue, unknown>>;

/** The arguments that servers wrap a row in, less a final `s`, beside the one that is named after its model. */
const WRAPPER = /^(\d+|arg|data|set|value|object|entity|entitie|update|attribute)$|(input|patch)$/;
/** The keys of `extensions` that hold issues, as a list or by path, and those that hold more of the error. */
const LIST = /errors$|^(issues|validation|violations|fields)$/i;
const INNER = /^(exception|originalError|response|data|message)$/;
const SQL =
  /violates [\w -]+ (constraint|policy)|constraint failed|duplicate (key|entry)|(syntax|long|range) for type|sqlstate|failed query|insert into|(update|from) ["`]/i;
/** How graphql-js 16 and 17 refuse a variable: its name, the path inside it, and the reason. */
const VARIABLE =
  /^Variable "\$(\w+)" (?:got invalid value (?:.*? at "\1(\S+)"|.*?);|has invalid value(?: at (\S+))?:) (.*)/s;

/** Gives nothing for an issue whose path leads to none of `fields`, unless it may be `demoted` to the model as a whole. */
export function findingOf({ path, code, message }: Said, table: Table, fields: Fields, demoted?: boolean): Finding[] {
  // Hasura's paths start at the operation.
  const steps: string[] =
    textOf(path)
      .replace(/^\$.*?\.args\./, '')
      .match(/[^.[\]]+/g) ?? [];
  const isWrapper = (step: string): boolean => WRAPPER.test(step) || step === tableName(table.model.entity);
  let found: string[] | undefined;
  let index: string | undefined;
  while (!(found = modelSteps(fields, steps)) && steps.length && isWrapper(tableName(steps[0]!))) {
    const step = steps.shift();
    if (isIndex(step)) index ??= step;
  }
  if (!found && !demoted) return [];
  // A dialect may pass on a database's text.
  const violation = demoted && violationIn({ message: textOf(message) }, table, fields);
  if (violation) return [{ ...violation, index }];
  return [
    {
      path: found?.join('.') ?? '',
      code: typeof code === 'string' ? code : 'invalid',
      message: typeof message === 'string' && message && !SQL.test(message) ? message : MESSAGES.invalid,
      index,
    },
  ];
}

/** The issues inside a part of `extensions`. `outer` is what the parts around it said. */
function saidIn(part: unknown, outer: Said, depth = 0): Said[] {
  if (depth > 8) return [];
  // A bare sentence starts with its field, as those of class-validator do.
  if (typeof part === 'string')
    return [{ path: outer.path ?? /^(?:each value in )?(\S*)/.exec(part)![1], message: part }];
  if (isList(part)) return part.flatMap((item) => saidIn(item, outer, depth + 1));
  if (!isObject(part)) return [];
  const messages =
    part.messages ?? part.message ?? (isObject(part.constraints) ? Object.values(part.constraints) : outer.message);
  const inside = Object.entries(part).flatMap(([key, value]) => {
    if (LIST.test(key) && isObject(value))
      return Object.entries(value).flatMap(([path, said]) => saidIn(said, { path }, depth + 1));
    return (LIST.test(key) || INNER.test(key)) && typeof value === 'object' ? saidIn(value, {}, depth + 1) : [];
  });
  // Several `invalidArgs` may be all the arguments of the call, which blames none of them.
  const [blamed, another] = [part.invalidArgs].flat();
  const path = outer.path ?? part.field ?? part.argumentName ?? part.property ?? part.path ?? (another ? '' : blamed);
  return [...[messages].flat().map((message) => ({ path, code: part.code, message })), ...inside];
}

/** What one GraphQL error finds wrong with `fields`. */
export function findingsIn(error: QuerierError.Entry, table: Table, fields: Fields): Finding[] {
  const { message, extensions } = error;
  const [, variable, path16, path17, reason] = VARIABLE.exec(textOf(message)) ?? [];
  let said = saidIn(extensions, { message });
  if (variable) {
    const [, missing = ''] = /(?:Field|required field) "(\w+)"(?: of required|,)/.exec(reason!) ?? [];
    const path = `${modelSteps(fields, [variable]) ? variable : ''}${path16 ?? path17 ?? ''}.${missing}`;
    const isRequired = missing || reason!.endsWith('not to be null.');
    said = [
      isRequired ? { path, code: 'required', message: MESSAGES.required } : { path, code: 'type', message: reason },
    ];
  }
  const violation = violationIn(error, table, fields);
  const found = said.flatMap((each) => findingOf(each, table, fields));
  // The server's own sentence is better than ours, but not than the model's.
  const isExplained = !violation?.declared && found.some((each) => each.message !== MESSAGES.invalid);
  const unrooted = said.length < 2 && !!(extensions?.field ?? extensions?.argumentName);
  const chosen: Finding[] = violation && !isExplained ? [{ ...violation, unrooted: true }] : found;
  return chosen.map((each) => ({
    unrooted,
    ...each,
    index: error.path?.[1] ?? each.index,
  }));
}

/** The errors that refuse a write. One below a field of the result comes from reading back what was written. */
export function refusalsIn(error: unknown): QuerierError.Entry[] {
  const entries = (error instanceof QuerierError && error.errors) || [];
  return entries.filter((each) => isObject(each) && [each.path].flat().slice(1).every(isIndex));
}

/** The root field or the variable that an error is about. */
export function originOf({ path, message }: QuerierError.Entry): unknown {
  return path?.[0] ?? VARIABLE.exec(textOf(message))?.[1];
}

/** The issues that each error was made with. A provider may throw one error again. */
const originals = new WeakMap<QuerierError, readonly Issue[]>();

export function givenIn(error: unknown): readonly Issue[] {
  return error instanceof QuerierError ? entry(originals, error, () => error.issues) : [];
}

export function issueOf({ path, code, message }: Issue): Issue {
  return { path, code, message, source: 'server' };
}

export function setIssues(error: unknown, issues: readonly Issue[]): void {
  if (error instanceof QuerierError) Reflect.set(error, 'issues', issues);
}

/**
 * Gives what an error finds wrong with a table's fields, under their names, and makes that its `issues`.
 *
 * @param fields - In place of the table's, such as a function's arguments. The table still gives its `constraints`.
 */
export function explain(error: unknown, table: Table, fields: Fields = table.fields): Issue[] {
  const given = givenIn(error).flatMap((issue) => findingOf(issue, table, fields, true));
  const found = given.length ? given : refusalsIn(error).flatMap((each) => findingsIn(each, table, fields));
  const issues = found.map(issueOf);
  setIssues(error, issues);
  return issues;
}
