import { randomUUID } from 'node:crypto';
import type { Field, Model } from '@rxrepo/data';
import { Subject } from 'rxjs';

export type Row = Record<string, any>;
/** A SQL truth value, in which `null` is unknown. */
export type Truth = boolean | null;

export const not = (truth: Truth) => (truth === null ? null : !truth);
export const all = (truths: Truth[]) => (truths.includes(false) ? false : truths.includes(null) ? null : true);
export const some = (truths: Truth[]) => not(all(truths.map(not)));

export const isLink = (field: Field) => !!field.target?.keyFields.length;
export const columnsOf = (model: Model.Type) => [...model.fields.values()].filter((field) => !isLink(field));
export const linksOf = (model: Model.Type) => [...model.fields.values()].filter(isLink);
export const fieldOf = (model: Model.Type, wire: string) => [...model.fields.values()].find((f) => f.wire === wire);

function comparable(field: Field, value: any) {
  if (field.kind === 'bigint') return BigInt(value);
  if (['int', 'number', 'decimal'].includes(field.kind)) return Number(value);
  if (field.kind === 'date') return Date.parse(/Z$|\+/.test(value) ? value : `${value}Z`);
  if (field.kind === 'enum') return field.values!.indexOf(value);
  if (field.scalar?.toLowerCase() === 'uuid') return value.toLowerCase();
  return typeof value === 'object' ? JSON.stringify(value) : value;
}

/** Orders two values of a column. Neither is null. */
export function compare(field: Field, left: unknown, right: unknown) {
  const [a, b] = [comparable(field, left), comparable(field, right)];
  return a < b ? -1 : a > b ? 1 : 0;
}

function ilike(text: string, pattern: string) {
  const source = pattern.replace(/\\?[^]/gu, (token) => {
    if (token === '%' || token === '_') return token === '%' ? '.*' : '.';
    return `\\u{${[...token].at(-1)!.codePointAt(0)!.toString(16)}}`;
  });
  return new RegExp(`^${source}$`, 'isu').test(text);
}

const choices = new WeakMap<object, Set<unknown>>();

/** Evaluates `value <operator> operand` as PostgreSQL does. */
export function holds(field: Field, value: any, operator: string, operand: any): Truth {
  if (value === null || operand === null) return null;
  if (operator === 'ilike') return ilike(value, operand);
  if (operator === 'in') {
    if (!choices.has(operand)) choices.set(operand, new Set(operand.map((item: unknown) => comparable(field, item))));
    return choices.get(operand)!.has(comparable(field, value));
  }
  const order = compare(field, value, operand);
  const truths: Row = { eq: !order, neq: !!order, gt: order > 0, gte: order >= 0, lt: order < 0, lte: order <= 0 };
  if (operator in truths) return truths[operator];
  throw new Error(`This engine has no ${operator}.`);
}

export interface SortKey {
  field: Field;
  read(row: Row): unknown;
  descending: boolean;
  nullsFirst: boolean;
}

export function sorted(rows: Row[], keys: SortKey[]) {
  return [...rows].sort((left, right) => {
    for (const key of keys) {
      const [a, b] = [key.read(left), key.read(right)];
      const order =
        a === null || b === null
          ? (+(a === null) - +(b === null)) * (key.nullsFirst ? -1 : 1)
          : compare(key.field, a, b) * (key.descending ? -1 : 1);
      if (order) return order;
    }
    return 0;
  });
}

const sqlName = (name: string) => name.replace(/(?<=[a-z\d])[A-Z]/g, '_$&').toLowerCase();

/** A violated constraint, in PostgreSQL's words. */
export class Violation extends Error {
  constructor(
    readonly kind: 'Not-NULL' | 'Uniqueness' | 'Foreign key' | 'Check constraint',
    message: string,
  ) {
    super(message);
  }
}

/** A constraint on one column, under the name that PostgreSQL would give it unless it has its own. */
export interface Constraint {
  model: Model.Type;
  wire: string;
  name?: string;
  /** Without a check, it makes the column unique. */
  check?: (value: any) => boolean;
}

/** The PostgreSQL behind a simulated engine: a table for each model, with rows under wire names. */
export class Database {
  readonly commits = new Subject<void>();
  readonly constraints: Constraint[] = [];
  /** The foreign keys that hold back a delete. */
  readonly restricted = new Set<Field>();
  #tables = new Map<Model.Type, Map<string, Row>>();
  #serial = 10_000;

  /** `seed` holds rows by type, under the names that the fields have in the models. */
  constructor(
    readonly models: readonly Model.Type[],
    seed: Record<string, readonly Row[]> = {},
  ) {
    for (const model of models) this.#tables.set(model, new Map());
    for (const [type, rows] of Object.entries(seed)) {
      const model = models.find((each) => each.type === type)!;
      for (const row of rows) {
        this.insert(model, Object.fromEntries(columnsOf(model).map(({ name, wire }) => [wire, row[name]])));
      }
    }
  }

  /** The newest come first, so that nothing can lean on an order that it did not ask for. */
  rows(model: Model.Type) {
    return [...this.#tables.get(model)!.values()].reverse();
  }

  related(model: Model.Type, row: Row, { kind, key, inverse, target }: Field) {
    if (kind === 'many') {
      return this.rows(target!).filter((member) => member[inverse!.key!.wire] === row[model.keyFields[0]!.wire]);
    }
    const found = this.#tables.get(target!)!.get(JSON.stringify([row[key!.wire]]));
    return found ? [found] : [];
  }

  insert(model: Model.Type, values: Row) {
    const row = Object.fromEntries(columnsOf(model).map(({ wire }) => [wire, values[wire] ?? null]));
    const [key, second] = model.keyFields as [Field, Field?];
    if (!second && values[key.wire] === undefined) {
      row[key.wire] = key.kind === 'string' ? randomUUID() : ++this.#serial;
    }
    return this.#put(model, row);
  }

  update(model: Model.Type, row: Row, values: Row) {
    this.#tables.get(model)!.delete(this.#keyOf(model, row));
    return this.#put(model, { ...row, ...values });
  }

  /** A row that points to it goes too if that is part of its key, and is unlinked otherwise. */
  delete(model: Model.Type, row: Row) {
    this.#tables.get(model)!.delete(this.#keyOf(model, row));
    for (const field of linksOf(model).filter(({ kind }) => kind === 'many')) {
      const key = field.inverse!.key!;
      for (const member of this.related(model, row, field)) {
        if (this.restricted.has(key)) {
          const [table, other] = [sqlName(model.type), sqlName(field.target!.type)];
          throw new Violation(
            'Foreign key',
            `update or delete on table "${table}" violates foreign key constraint "${other}_${sqlName(key.wire)}_fkey" on table "${other}"`,
          );
        }
        if (field.target!.keyFields.includes(key)) this.delete(field.target!, member);
        else this.update(field.target!, member, { [key.wire]: null });
      }
    }
    return row;
  }

  /** Starts a transaction, and gives the function that rolls it back. */
  begin() {
    const before = new Map([...this.#tables].map(([model, rows]) => [model, new Map(rows)]));
    return () => void (this.#tables = before);
  }

  #keyOf(model: Model.Type, row: Row) {
    return JSON.stringify(model.keyFields.map(({ wire }) => row[wire]));
  }

  #put(model: Model.Type, row: Row) {
    const table = this.#tables.get(model)!;
    const relation = sqlName(model.type);
    const duplicate = (name: string) =>
      new Violation('Uniqueness', `duplicate key value violates unique constraint "${name}"`);
    for (const field of columnsOf(model)) {
      if (row[field.wire] === null && (field.required || model.keyFields.includes(field))) {
        throw new Violation(
          'Not-NULL',
          `null value in column "${sqlName(field.wire)}" of relation "${relation}" violates not-null constraint`,
        );
      }
    }
    if (table.has(this.#keyOf(model, row))) throw duplicate(`${relation}_pkey`);
    for (const { model: owner, wire, name, check } of this.constraints) {
      if (owner !== model || row[wire] === null) continue;
      const label = name ?? `${relation}_${sqlName(wire)}_${check ? 'check' : 'key'}`;
      if (!check && [...table.values()].some((other) => other[wire] === row[wire])) throw duplicate(label);
      if (check && !check(row[wire])) {
        throw new Violation(
          'Check constraint',
          `new row for relation "${relation}" violates check constraint "${label}"`,
        );
      }
    }
    table.set(this.#keyOf(model, row), row);
    for (const field of linksOf(model)) {
      if (field.key && row[field.key.wire] !== null && !this.related(model, row, field).length) {
        throw new Violation(
          'Foreign key',
          `insert or update on table "${relation}" violates foreign key constraint "${relation}_${sqlName(field.key.wire)}_fkey"`,
        );
      }
    }
    return row;
  }
}
