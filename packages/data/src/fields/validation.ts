import type { Issue } from '../errors.js';
import type { FieldInfo } from './field-info.js';
import { isList, isNil, isObject, isPlain, limitNesting, put, type Plain } from './plain.js';
import type { SchemaResult } from './standard-schema.js';
import { parse } from './stored.js';
import type { Table } from './table.js';

export const UNKNOWN = 'There is no such field. Declare it, or leave it out.';

/** Finds the issues in a model, or in a payload: plain input that would make a new one. */
export class Validation {
  readonly issues: Issue[] = [];
  /** The issues of asynchronous schemas. */
  readonly pending: Promise<Issue[]>[] = [];
  private depth = 0;

  constructor(private readonly payload = false) {}

  /**
   * Judges a model, and returns its values as a schema should see them.
   *
   * @param implied - A `one` that the save will set.
   */
  model(table: Table, source: Plain, isNew: boolean, prefix = '', implied?: FieldInfo): Plain {
    const input = this.members(table.fields, source, isNew, prefix, implied);
    if (this.payload && table.model.strict) {
      for (const key of Object.keys(source)) if (!table.shapeField(key)) this.add(prefix + key, 'strict', UNKNOWN);
    }
    const result = table.model.schema?.['~standard'].validate(input);
    const issuesOf = ({ issues = [] }: SchemaResult): Issue[] =>
      issues.flatMap(({ message, path = [] }) => {
        const keys = Array.from(path, (step) => String(typeof step === 'object' ? step.key : step));
        const field = table.fields.get(keys[0]!);
        const awaited = field && (!isNew || field.generated || table.keys.includes(field));
        if (awaited && input[field.name] === undefined) return [];
        return { path: keys.length ? prefix + keys.join('.') : prefix.slice(0, -1), code: 'schema', message };
      });
    if (result instanceof Promise) {
      const pending = result.then(issuesOf);
      // Only a save waits for it, and so only a save hears of its failure.
      pending.catch(() => undefined);
      this.pending.push(pending);
    } else if (result) this.issues.push(...issuesOf(result));
    return input;
  }

  /** Judges one value, and returns it as a schema should see it. */
  value(field: FieldInfo, value: unknown, isNew: boolean, path: string): unknown {
    const before = this.issues.length;
    const parsed = isNil(value) ? value : parse(field, value);
    if (parsed !== undefined) value = parsed;
    if (!isNil(value)) {
      if (!field.codec) value = this.container(field, value, isNew, path);
      else if (parsed === undefined) this.add(path, 'type', `Expected ${field.codec.form}.`);
    }
    const fits = !isNil(value) && !this.issues.slice(before).some(({ code }) => code === 'type');
    if (fits && this.payload && field.options.transform) value = field.options.transform(value);
    if (field.required && (value === null || value === '' || (value === undefined && isNew && !field.generated))) {
      this.add(path, 'required', 'A value is required.');
    } else if (fits) {
      for (const [code, rule] of Object.entries(field.options.rules ?? {})) {
        const verdict = rule(value);
        if (verdict !== true) this.add(path, code, verdict || `The value breaks the rule "${code}".`);
      }
    }
    return value;
  }

  private container(field: FieldInfo, value: unknown, isNew: boolean, path: string): unknown {
    const { element, table } = field;
    if (element) {
      if (!isList(value)) return this.add(path, 'type', 'Expected an array.');
      return Array.from(value, (item, index) =>
        item === undefined || (item === null && table)
          ? this.add(`${path}.${index}`, 'type', 'Expected a value. Remove the gap.')
          : this.value(element, item, isNew, `${path}.${index}`),
      );
    }
    const isModel = !!table && value instanceof table.model;
    if (!isObject(value) || !(isModel || isPlain(value))) {
      return this.add(
        path,
        'type',
        `Expected ${table ? `a model or plain shape of ${table.name}` : 'a plain object'}.`,
      );
    }
    if (!table) {
      for (const key of this.payload && field.owner.model.strict ? Object.keys(value) : []) {
        if (!field.fields!.has(key)) this.add(`${path}.${key}`, 'strict', UNKNOWN);
      }
      return this.members(field.fields!, value, isNew, `${path}.`);
    }
    if (isModel && field.linked) {
      // A save creates the new models of a row's own relations, but not those inside a value that is sent whole.
      const inside = !field.transient && (!field.owner.keys.length || field.path.includes('.'));
      if (inside && (value.$state as { new: boolean }).new) this.add(path, 'type', 'It is new. Save it first.');
      return value;
    }
    const stored = field.linked && table.keys.every(({ name }) => !isNil(value[name]));
    const input = this.model(table, value, isModel ? (value.$state as { new: boolean }).new : !stored, `${path}.`);
    return isModel ? value : input;
  }

  private members(
    fields: ReadonlyMap<string, FieldInfo>,
    source: Plain,
    isNew: boolean,
    prefix: string,
    implied?: FieldInfo,
  ): Plain {
    const input: Plain = {};
    const read = ({ name }: FieldInfo): unknown =>
      !isPlain(source) || Object.hasOwn(source, name) ? source[name] : undefined;
    for (const field of fields.values()) {
      limitNesting(++this.depth, field.label);
      let value = read(field);
      if (value === undefined && isNew && this.payload) value = defaultOf(field);
      // A relation and its key stand for each other.
      const partners = field.key ? [field, field.key] : [field, ...field.keyOf];
      const supplied = partners.some((other) => other === implied || read(other) !== undefined);
      value = this.value(field, value, isNew && !(value === undefined && supplied), prefix + field.name);
      if (value !== undefined) put(input, field.name, value);
      this.depth--;
    }
    return input;
  }

  private add(path: string, code: string, message: string): undefined {
    this.issues.push({ path, code, message });
  }
}

export function defaultOf({ options }: FieldInfo): unknown {
  return typeof options.default === 'function' ? (options.default as () => unknown)() : options.default;
}
