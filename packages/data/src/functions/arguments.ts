import { invalid, type Issue } from '../errors.js';
import type { FieldInfo } from '../fields/field-info.js';
import { isList, isNil, isPlain, type Plain } from '../fields/plain.js';
import { encode, parse, storeInput } from '../fields/stored.js';
import { brokenRules, defaultOf } from '../fields/validation.js';
import type { Row } from '../query/request.js';

/** The wire form of a function's arguments, or a `ValidationError` with all their issues. */
export function encodeArguments(owner: string, params: ReadonlyMap<string, FieldInfo>, given: unknown): Row {
  const issues: Issue[] = [];
  const add = (path: string, code: string, message: string): undefined => void issues.push({ path, code, message });

  const object = (fields: ReadonlyMap<string, FieldInfo>, input: unknown, path: string): Row | undefined => {
    if (!isPlain(input)) return add(path, 'type', 'Expected a plain object.');
    const prefix = path && `${path}.`;
    const known = fields.size ? `Use one of ${[...fields.keys()].join(', ')}.` : 'There are none.';
    for (const key of Object.keys(input)) {
      if (!fields.has(key) && input[key] !== undefined)
        add(prefix + key, 'strict', `There is no such argument. ${known}`);
    }
    const row: Plain = {};
    for (const field of fields.values()) {
      const member = Object.hasOwn(input, field.name) ? input[field.name] : undefined;
      const wire = value(field, member === undefined ? defaultOf(field) : member, prefix + field.name);
      if (wire !== undefined) row[field.wire] = wire;
    }
    return row;
  };

  const list = (element: FieldInfo, input: unknown, path: string): unknown[] | undefined => {
    if (!isList(input)) return add(path, 'type', 'Expected an array.');
    return Array.from(input, (item, index) =>
      item === undefined
        ? add(`${path}.${index}`, 'type', 'Expected a value. Remove the gap.')
        : value(element, item, `${path}.${index}`),
    );
  };

  const value = (field: FieldInfo, input: unknown, path: string): unknown => {
    const { codec, element, options } = field;
    const parsed = codec ? parse(field, input) : input;
    if (parsed === undefined && input !== undefined) return add(path, 'type', `Expected ${codec!.form}.`);
    if (isNil(parsed)) return field.required ? add(path, 'required', 'A value is required.') : parsed;
    const before = issues.length;
    const final = options.transform ? options.transform(parsed) : parsed;
    const wire = codec
      ? encode(field, storeInput(field, final), 'wire')
      : element
        ? list(element, final, path)
        : object(field.fields!, final, path);
    if (issues.length === before) issues.push(...brokenRules(field, final, path));
    return wire;
  };

  const row = object(params, given, '');
  if (issues.length) throw invalid(owner, issues);
  return row!;
}
