import { QuerierError } from '@rxrepo/data';
import { RELATIONS, TYPES, relationByMany, relationByOne, type Row, type Type } from './models.js';
import type { Write } from './protocol.js';
import { DEFAULTS, type Tables } from './tables.js';

/** The error of a write that changed nothing. */
export class Refusal extends QuerierError {
  constructor(
    message: string,
    /** The identifier of a note that was inserted twice. */
    readonly duplicate?: number,
  ) {
    super(message, { kind: 'graphql', errors: [{ message }] });
  }
}

/** The writes of one call, made on a copy of the tables. */
export class Transaction {
  readonly tables: Tables;
  /** The rows that it inserted, as they were then. */
  readonly inserted: { readonly type: Type; readonly row: Row }[] = [];

  constructor(
    { Band, Disc, Note }: Tables,
    private readonly nextId: (type: Type) => number,
  ) {
    this.tables = { Band: new Map(Band), Disc: new Map(Disc), Note: new Map(Note) };
  }

  /** Gives the row's identifier, or `undefined` if an update matched none. */
  write(type: Type, { id, data, link = {}, unlink = {} }: Write, parentKey?: Row): number | undefined {
    if (id !== undefined && !this.tables[type].has(id)) return undefined;
    const values = { ...data, ...parentKey };
    for (const [name, [target]] of Object.entries(link)) {
      const one = relationByOne(name);
      if (one) values[one.key] = target ? this.writeNested(one.target, target) : null;
    }
    if (id === undefined) id = this.insert(type, values);
    else if (Object.keys(values).length) this.update(type, id, values);

    for (const [name, members] of Object.entries(link)) {
      const many = relationByMany(name);
      if (!many) continue;
      for (const member of members) this.writeNested(many.type, member, { [many.key]: id });
      for (const member of unlink[name] ?? []) {
        if (this.tables[many.type].get(member)?.[many.key] === id) this.update(many.type, member, { [many.key]: null });
      }
    }
    return id;
  }

  delete(type: Type, id: number): boolean {
    if (!this.tables[type].delete(id)) return false;
    for (const { type: holder, key, onDelete } of RELATIONS.filter(({ target }) => target === type)) {
      for (const row of this.tables[holder].values()) {
        if (row[key] !== id) continue;
        if (onDelete === 'cascade') this.delete(holder, row.id);
        // The revision stays: generated fields are promised to follow only the rows that a client writes.
        else this.tables[holder].set(row.id, { ...row, [key]: null });
      }
    }
    return true;
  }

  /** Throws unless every foreign key has its row, and no two rows of a table share a code. */
  checkConstraints() {
    for (const { type, key, target } of RELATIONS) {
      for (const row of this.tables[type].values()) {
        if (row[key] !== null && !this.tables[target].has(row[key])) throw new Refusal(`No ${target}#${row[key]}.`);
      }
    }
    for (const type of TYPES) {
      const codes = [...this.tables[type].values()].flatMap(({ code }) => code ?? []);
      if (new Set(codes).size < codes.length) throw new Refusal(`${type}.code must be unique.`);
    }
  }

  private writeNested(type: Type, write: Write, parentKey?: Row) {
    const id = this.write(type, write, parentKey);
    if (id === undefined) throw new Refusal(`No ${type}#${write.id}.`);
    return id;
  }

  private insert(type: Type, values: Row): number {
    const id: number = values.id ?? this.nextId(type);
    if (this.tables[type].has(id)) throw new Refusal(`${type}#${id} exists.`, id);
    const row = { ...DEFAULTS[type], ...values, id };
    this.tables[type].set(id, row);
    this.inserted.push({ type, row });
    return id;
  }

  private update(type: Type, id: number, values: Row) {
    const row = this.tables[type].get(id);
    this.tables[type].set(id, { ...row, ...values, revision: row.revision + 1 });
  }
}
