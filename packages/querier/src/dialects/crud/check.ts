import { DefinitionError } from '@rxrepo/data';
import { isRow } from '../shared/reply.js';
import type { CrudConfig } from './config.js';
import { isList, own, placeholder } from './template.js';

/** Throws if the value under a key of the config is wrong. */
type Check = (value: unknown, key: string) => void;

/** The error for a wrong key of the config. */
export function wrong(key: string, problem: string): DefinitionError {
  return new DefinitionError(`crud(): ${key || 'the config'} ${problem}`);
}

const MODEL = ['Name', 'name', 'Names', 'names', 'Type'];
const FIELD = [...MODEL, 'field', 'Field', 'FIELD'];
const PAGING = ['limit', 'offset', 'page', 'page0', 'page1', 'page01', 'after'];
const OPERATORS = 'eq ne gt gte lt lte in notIn isNull notNull ilike notIlike icontains notIcontains'.split(' ');
const NAME = '[A-Za-z_]\\w*';
const STEP = `(${NAME}|\\(${NAME}\\))`;

const below = (key: string, name: string): string => (key ? `${key}.${name}` : name);

function is(expected: string, test: (value: unknown) => boolean): Check {
  return (value, key) => {
    if (!test(value)) throw wrong(key, `must be ${expected}.`);
  };
}

const anyText = is('text', (value) => typeof value === 'string');
const scalar = is('text, a number, a Boolean or null', (value) => value === null || typeof value !== 'object');
const object = is('an object', isRow);

function oneOf(...choices: readonly string[]): Check {
  return is(`one of ${choices.join(', ')}`, (value) => choices.includes(value as string));
}

/** Text with only some `<placeholders>`, which has a certain form once they are filled. */
function text(names: readonly string[], form = '[^]*', expected = 'text'): Check {
  const pattern = new RegExp(`^(${form})$`);
  return (value, key) => {
    if (typeof value !== 'string') throw wrong(key, `must be ${expected}.`);
    const filled = value.replace(/<(\w+)>/g, (all, name: string) => {
      if (names.includes(name)) return name;
      throw wrong(key, `has the unknown placeholder ${all}. ${choose(names.map((known) => `<${known}>`))}`);
    });
    if (!pattern.test(filled)) throw wrong(key, `must be ${expected}, not "${value}".`);
  };
}

function choose(known: readonly string[]): string {
  return known.length ? `Use one of ${known.join(', ')}.` : 'There are none here.';
}

function listOf(item: Check): Check {
  return (value, key) => {
    if (!isList(value)) throw wrong(key, 'must be a list.');
    for (const [index, each] of value.entries()) item(each, `${key}[${index}]`);
  };
}

function recordOf(item: Check, name: Check = anyText): Check {
  return (value, key) => {
    object(value, key);
    for (const [inner, each] of Object.entries(value as object)) {
      name(inner, below(key, inner));
      if (each !== undefined) item(each, below(key, inner));
    }
  };
}

function shape(members: Readonly<Record<string, Check>>, ...required: readonly string[]): Check {
  return (value, key) => {
    object(value, key);
    for (const [name, each] of Object.entries(value as object)) {
      const check = own(members, name);
      if (!check) throw wrong(below(key, name), `is an unknown key. ${choose(Object.keys(members))}`);
      if (each !== undefined) check(each, below(key, name));
    }
    const missing = required.find((name) => (value as Record<string, unknown>)[name] === undefined);
    if (missing) throw wrong(below(key, missing), 'is missing.');
  };
}

/** Picks the check by the value. */
function either(test: (value: unknown) => boolean, yes: Check, no: Check): Check {
  return (value, key) => (test(value) ? yes : no)(value, key);
}

function or(constant: boolean, check: Check): Check {
  return (value, key) => value === constant || check(value, key);
}

function section(members: Readonly<Record<string, Check>>): Check {
  return or(false, shape(Object.fromEntries(Object.entries(members).map(([name, check]) => [name, or(false, check)]))));
}

/** @param values - The `$placeholders` that it may have. `data.*` stands for any member of `$data`. */
function template(values: readonly string[], names: readonly string[] = MODEL): Check {
  const literal = text(names);
  return function check(value, key): void {
    if (isList(value)) return listOf(check)(value, key);
    if (isRow(value)) return recordOf(check, literal)(value, key);
    if (value === null || typeof value === 'boolean' || Number.isFinite(value)) return;
    if (typeof value !== 'string') throw wrong(key, 'must be JSON.');
    literal(value, key);
    const found = placeholder(value);
    if (!found) return;
    if (!values.includes(found.name.replace(/\.[\w<>]+$/, '.*')) || found.name.includes('*')) {
      const known = values.map((name) => `$${name.replace('*', 'name')}`);
      throw wrong(key, `has the unknown placeholder $${found.name}. ${choose(known)}`);
    }
    if (![undefined, 'number', 'string'].includes(found.conversion)) {
      throw wrong(key, `has the unknown conversion |${found.conversion}. Use |number or |string.`);
    }
  };
}

function isType(type: string): boolean {
  const inner = /^\[(.*)\]!?$/.exec(type)?.[1];
  return inner === undefined ? new RegExp(`^${NAME}!?$`).test(type) : isType(inner);
}

function args(values: readonly string[], names = MODEL): Check {
  const declaration = text(names, `${NAME}: *\\S+`, "spelled 'name: Type'");
  const all = recordOf(template(values, names), declaration);
  return (value, key) => {
    all(value, key);
    const seen = new Set<string>();
    for (const each of Object.keys(value as object)) {
      const [name, type] = each.split(/: */) as [string, string];
      if (!isType(type.replace(/[<>]/g, ''))) throw wrong(below(key, each), 'has no GraphQL type after its colon.');
      if (seen.has(name)) throw wrong(below(key, each), 'is declared twice.');
      seen.add(name);
    }
  };
}

/** The checks of what both models and functions have. A function has no model whose names it could use. */
function common(names: string[]): Record<'path' | 'ok' | 'errors' | 'field', Check> {
  const path = text(names, `(${STEP}(\\.${STEP})*)?`, "a path such as 'edges.node' or '(Success).album'");
  const error = shape({ at: path, message: path, field: path, code: path }, 'at');
  return {
    path,
    ok: either(isRow, shape({ at: path, is: scalar }, 'at', 'is'), path),
    errors: either(isList, listOf(error), error),
    field: text(names, `${NAME}(\\.${NAME})*`, "a field name such as 'albums' or 'viewer.albums'"),
  };
}

const { path, ok, errors, field } = common(MODEL);
const name = text([], NAME, 'a GraphQL name');
const texts = listOf(anyText);
const whole = (...names: string[]): string[] => names.flatMap((each) => [each, `${each}.*`]);
const max = is('a whole number above 0', (value) => Number.isInteger(value) && (value as number) > 0);
const paged = { rows: path, total: path, more: path, cursor: path, max };
const members = shape({ args: args(PAGING), ...paged, defaultLimit: max });

const part = either(isRow, template(whole('value'), FIELD), object);
const input = shape({ set: part, clear: or(false, part), add: part, remove: part, each: template(whole('id')) });
const inputs = recordOf(either(isRow, input, text(FIELD, NAME, 'the name of an input field, or an object')));
const flag = is('true', (value) => value === true);
const write = {
  field,
  errors,
  row: path,
  id: path,
  ok,
  reason: path,
  flat: flag,
  takes: texts,
  inputs,
};

const isText = (value: unknown): boolean => typeof value === 'string';
const comparison = either((value) => isRow(value) || isList(value), template(['value'], [...FIELD, 'op']), object);
const operators = shape(Object.fromEntries(OPERATORS.map((each) => [each, either(isText, text([]), comparison)])));
const someOperators = either(isList, listOf(oneOf(...OPERATORS)), operators);
const junction = either(isText, anyText, template(['conditions', 'first', 'rest']));
const related = template(['where'], FIELD);
const sortKey = template(['dir', 'index', 'priority'], [...FIELD, 'dir']);

const pattern: Check = (value, key) => {
  anyText(value, key);
  try {
    new RegExp(value as string);
  } catch {
    throw wrong(key, 'must be a regular expression.');
  }
};

const sections = {
  list: section({
    field,
    args: args([...PAGING, ...whole('where', 'sort'), 'args.*']),
    errors,
    ...paged,
    defaults: recordOf(template([])),
  }),
  count: section({ field, args: args([...whole('where'), 'args.*']), errors, total: path }),
  find: section({ field, args: args([...whole('id'), 'by.*']), errors, row: path }),
  create: section({ ...write, args: args(whole('data')) }),
  update: section({
    ...write,
    args: args([...whole('id', 'data'), 'base.*', 'mask']),
    resend: or(true, texts),
    confirm: flag,
  }),
  delete: section({
    field,
    args: args([...whole('id'), 'base.*']),
    errors,
    row: path,
    ok,
    reason: path,
    confirm: flag,
  }),
  where: section({
    test: comparison,
    operators,
    groups: recordOf(someOperators),
    fields: recordOf(or(true, either(isText, anyText, someOperators))),
    names: recordOf(anyText),
    and: junction,
    or: junction,
    not: either(isText, anyText, template(['where'])),
    one: related,
    some: related,
    none: related,
    excludesNulls: or(true, texts),
  }),
  sort: or(
    false,
    shape({
      key: or(false, sortKey),
      asc: scalar,
      desc: scalar,
      combine: or(false, oneOf('list', 'object', 'comma', 'space')),
      fields: or(false, texts),
      names: or(false, recordOf(either(isText, anyText, shape({ asc: sortKey, desc: sortKey })))),
      one: or(false, template(['sort'], FIELD)),
      default: or(false, template([])),
    }),
  ),
  members: or(false, members),
  links: section({ one: input, many: input }),
  missing: or(false, shape({ codes: texts, message: pattern })),
};

const bare = common([]);
const call = shape({
  field: bare.field,
  result: bare.path,
  ok: bare.ok,
  errors: bare.errors,
  members,
});

const clear = is('false', (value) => value === false);
const linker = shape({ field, args: args(whole('id', 'value')), errors, row: path, reason: path, clear }, 'field');
const linkers = recordOf(shape({ add: linker, remove: linker, set: linker }));

const config = shape({
  ...sections,
  models: recordOf(shape({ ...sections, name, plural: name, relations: recordOf(members), inputs, linkers })),
  functions: recordOf(call),
  unauthorized: texts,
});

/** Refuses a config with an unknown key or placeholder, or a value of the wrong form. */
export function checkShape(given: CrudConfig): void {
  config(given, '');
}
