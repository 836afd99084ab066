import { relationByMany, relationByOne, type Row, type Type } from './models.js';
import type { Find, Graph, Where } from './protocol.js';
import type { Tables } from './tables.js';

type Test = Extract<Where, { kind: 'test' }>;

/** Dates are the only values that have more than one spelling. */
const comparable = (field: string, value: any) => (field === 'released' && value !== null ? Date.parse(value) : value);

function passes(actual: any, { path, operator, value }: Test): boolean {
  if (actual === null || operator === 'isNull') return actual === null && operator === 'isNull';
  if (operator === 'notNull') return true;
  if (operator === 'like' || operator === 'notLike') {
    return actual.toLowerCase().includes(value.toLowerCase()) === (operator === 'like');
  }
  const given = [value].flat().map((item) => comparable(path.at(-1)!, item));
  if (operator === 'eq' || operator === 'in') return given.includes(actual);
  if (operator === 'ne' || operator === 'notIn') return !given.includes(actual);
  return { gt: actual > given[0], gte: actual >= given[0], lt: actual < given[0], lte: actual <= given[0] }[operator];
}

/** Answers one call from one state of the tables. */
export class Reader {
  /** The rows that the answer holds, each with the fields that it gives of them. */
  readonly shown: { readonly type: Type; readonly id: number; readonly fields: Row }[] = [];

  /** @param ordered - Whether nulls are the largest value and ties go by ascending identifier, or both the other way. */
  constructor(
    private readonly tables: Tables,
    private readonly ordered: boolean,
  ) {}

  find({ type, graph, where, order, offset, limit = Infinity }: Find) {
    const matches = [...this.tables[type].values()].filter((row) => !where || this.meets(row, where));
    matches.sort((a, b) => this.compare(a, b, order));
    const rows = matches.slice(offset, offset + limit).map((row) => this.select(type, row, graph));
    return { rows, total: matches.length };
  }

  select(type: Type, row: Row, graph: Graph): Row {
    const fields: Row = {};
    for (const [name, inner] of Object.entries(graph)) {
      const value = this.read(row, name);
      const [one, many] = [relationByOne(name), relationByMany(name)];
      if (inner === true || value === null) fields[name] = value;
      else if (one) fields[name] = this.select(one.target, value, inner);
      else if (many) fields[name] = value.map((member: Row) => this.select(many.type, member, inner));
      else fields[name] = Object.fromEntries(Object.keys(inner).map((member) => [member, value[member] ?? null]));
    }
    this.shown.push({ type, id: row.id, fields });
    return fields;
  }

  private read(row: Row, name: string): any {
    if (name === 'total') return this.read(row, 'discs').reduce((sum: number, { year }: Row) => sum + 1 + year, 0);
    const [one, many] = [relationByOne(name), relationByMany(name)];
    if (one) return this.tables[one.target].get(row[one.key]) ?? null;
    return many ? [...this.tables[many.type].values()].filter((member) => member[many.key] === row.id) : row[name];
  }

  /** The values at the end of a path: one for each member of a `many`, and null behind a missing `one`. */
  private valuesAt(row: Row, path: readonly string[]): any[] {
    let values = [row];
    for (const name of path) values = values.flatMap((value) => (value === null ? null : this.read(value, name)));
    return values.map((value) => comparable(path.at(-1)!, value));
  }

  private meets(row: Row, where: Where): boolean {
    if (where.kind === 'test') return this.valuesAt(row, where.path).some((value) => passes(value, where));
    if (where.kind === 'none') return !this.meets(row, where.test);
    return where.operands[where.kind === 'and' ? 'every' : 'some']((operand) => this.meets(row, operand));
  }

  private compare(a: Row, b: Row, order: Find['order']): number {
    const convention = this.ordered ? 1 : -1;
    for (const { path, dir } of order) {
      const [[left], [right]] = [this.valuesAt(a, path), this.valuesAt(b, path)];
      if (left === right) continue;
      const sign = left === null ? convention : right === null ? -convention : left < right ? -1 : 1;
      return dir === 'asc' ? sign : -sign;
    }
    return (a.id - b.id) * convention;
  }
}
