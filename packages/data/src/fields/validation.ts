import type { Issue } from '../errors.js';
import type { FieldInfo } from './field-info.js';
import { entry, isList, isNil, isObject, isPlain, limitNesting, put, type Plain } from './plain.js';
import { schemaIssues } from './schema-issues.js';
import { StoredRow, type FieldValues } from './stored-row.js';
import { parse } from './stored.js';
import type { Table } from './table.js';

export const UNKNOWN = 'There is no such field. Declare it, or leave it out.';

/** The issues of each stored row itself, found once for a model and all that are embedded in it. */
const storedValidations = new WeakMap<StoredRow, Validation>();

/** A rule's verdict. One that throws, as on half-typed text, fails without its error, which may quote the value. */
function verdictOf(rule: (value: unknown) => boolean | string, value: unknown): boolean | string {
  try {
    return rule(value);
  } catch {
    return false;
  }
}

/** The issues that a field's `rules` find in a value of its type. */
export function brokenRules({ options }: FieldInfo, value: unknown, path: string): Issue[] {
  return Object.entries(options.rules ?? {}).flatMap(([code, rule]) => {
    const verdict = verdictOf(rule, value);
    return verdict === true ? [] : [{ path, code, message: verdict || `The value breaks the rule "${code}".` }];
  });
}

/**
 * Finds the issues in a model, or in a payload: plain input that would make a new one. Given the stored values of a
 * model's row, it reports nothing about a value that is still the stored one.
 */
export class Validation {
  readonly issues: Issue[] = [];
  /** The issues of asynchronous schemas. */
  readonly pending: Promise<Issue[]>[] = [];
  private depth = 0;
  /** The row of the model that is being judged, unless that is new. */
  private row: StoredRow | undefined;

  constructor(private readonly payload = false) {}

  /**
   * Judges a model.
   *
   * @param implied - A `one` that the save will set.
   */
  model(table: Table, source: Plain, isNew: boolean, prefix = '', implied?: FieldInfo, stored?: FieldValues): void {
    this.row = stored && new StoredRow(table, ({ name }) => source[name], stored, prefix);
    this.checkModel(table, source, isNew, prefix, implied);
  }

  /** Judges a value for one of a model's fields. */
  value(field: FieldInfo, value: unknown, isNew: boolean, path: string, stored?: FieldValues): void {
    this.row = stored && new StoredRow(field.owner, () => value, stored);
    this.checkValue(field, value, isNew, path);
  }

  /** Returns the model's values as a schema should see them. */
  private checkModel(table: Table, source: Plain, isNew: boolean, prefix: string, implied?: FieldInfo): Plain {
    const input = this.members(table.fields, source, isNew, prefix, implied);
    if (this.payload && table.model.strict) {
      for (const key of Object.keys(source)) if (!table.shapeField(key)) this.add(prefix + key, 'strict', UNKNOWN);
    }
    if (table.model.schema) this.addSchemaIssues(schemaIssues(table, input, isNew, prefix));
    return input;
  }

  /**
   * A schema may report an edit at another field: a later start at the end. So its issue with an unchanged value is
   * left out only if it finds the same one in the stored row.
   */
  private addSchemaIssues(found: Issue[] | Promise<Issue[]>): void {
    const { row } = this;
    const ofStored = (): Validation =>
      entry(storedValidations, row!, () => {
        const validation = new Validation();
        validation.model(row!.table, row!.values(), false);
        return validation;
      });
    const isUnchanged = ({ path }: Issue): boolean => row?.storedPath(path) !== undefined;
    const without = (issues: Issue[], old: Issue[]): Issue[] => {
      const known = new Set(old.map(({ path, message }) => `${path} ${message}`));
      return issues.filter(({ path, message }) => !known.has(`${row!.storedPath(path)} ${message}`));
    };
    if (isList(found)) {
      this.issues.push(...(found.some(isUnchanged) ? without(found, ofStored().issues) : found));
      return;
    }
    const pending = found.then(async (issues) => {
      if (!issues.some(isUnchanged)) return issues;
      const old = ofStored();
      return without(issues, [old.issues, ...(await Promise.all(old.pending))].flat());
    });
    // Only a save waits for it, and so only a save hears of its failure.
    pending.catch(() => undefined);
    this.pending.push(pending);
  }

  /** Returns the value as a schema should see it. */
  private checkValue(field: FieldInfo, value: unknown, isNew: boolean, path: string): unknown {
    const before = this.issues.length;
    const parsed = isNil(value) ? value : parse(field, value);
    if (parsed !== undefined) value = parsed;
    if (!isNil(value)) {
      if (!field.codec) value = this.container(field, value, isNew, path);
      else if (parsed === undefined) this.add(path, 'type', `Expected ${field.codec.form}.`);
    }
    const typed = field.codec ? !isNil(parsed) : !isNil(value);
    const fits = typed && !this.issues.slice(before).some(({ code }) => code === 'type');
    if (fits && this.payload && field.options.transform) value = field.options.transform(value);
    if (field.required && (value === null || value === '' || (value === undefined && isNew && !field.generated))) {
      this.add(path, 'required', 'A value is required.');
    } else if (fits && field.options.rules) {
      for (const { code, message } of brokenRules(field, value, path)) this.add(path, code, message);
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
          : this.checkValue(element, item, isNew, `${path}.${index}`),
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
    const input = this.checkModel(table, value, isModel ? (value.$state as { new: boolean }).new : !stored, `${path}.`);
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
      value = this.checkValue(field, value, isNew && !(value === undefined && supplied), prefix + field.name);
      if (value !== undefined) put(input, field.name, value);
      this.depth--;
    }
    return input;
  }

  private add(path: string, code: string, message: string): undefined {
    if (this.row?.storedPath(path) === undefined) this.issues.push({ path, code, message });
  }
}

export function defaultOf({ options }: FieldInfo): unknown {
  return typeof options.default === 'function' ? (options.default as () => unknown)() : options.default;
}
