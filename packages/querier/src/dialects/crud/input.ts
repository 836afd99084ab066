import type { Dialect, Field } from '@rxrepo/data';
import { isRelation } from '../shared/print.js';
import { isRow } from '../shared/reply.js';
import type { CrudConfig } from './config.js';
import { membersAfter, needsAllMembers, type Link } from './links.js';
import { fieldOf, idValues, unsupported, type Table } from './server.js';
import { Collision, fieldNames, fill, membersIn, merge, own, type Values } from './template.js';

const PLAIN: CrudConfig.Input = { set: { '<field>': '$value' } };

/** Any value of a field, to check a write with before the stored one is read. */
function standIn(field: Field): unknown {
  if (!isRelation(field)) return 0;
  return field.kind === 'many' ? [] : Object.fromEntries(field.target!.keyFields.map(({ wire }) => [wire, 0]));
}

/** Spells `$data` for the creates or the updates of one model. */
export class Input {
  readonly #table: Table;
  readonly #kind: 'create' | 'update';
  readonly #config: CrudConfig.Update;

  constructor(table: Table, kind: 'create' | 'update') {
    this.#table = table;
    this.#kind = kind;
    this.#config = table[kind]!;
  }

  /** The fields whose stored values an update needs: those to send again, and lists that it must give whole. */
  needs({ data, links }: Dialect.Write): Field[] {
    const untouched = (field: Field): boolean =>
      !Object.hasOwn(data, field.wire) && !links.some((link) => link.field.wire === field.wire);
    const replaced = links.filter((link) => this.#replaces(link)).map(({ field }) => field);
    return [...this.#resent().filter(untouched), ...replaced];
  }

  /** @param stored - The values of the fields that it `needs`. Without them the result is only good as a check. */
  dataOf(write: Dialect.Write, stored?: Dialect.Row): Dialect.Row {
    const { model } = this.#table;
    const changed = Object.entries(write.data).map(([wire, value]) => this.#value(fieldOf(model, wire)!, value));
    const linked = write.links.flatMap((link) => this.#link(link, stored));
    const unchanged = this.#kind === 'create' ? [] : this.needs(write);
    const resent = unchanged.filter((field) => !write.links.some((link) => link.field.wire === field.wire));
    const parts = [
      ...changed,
      ...linked,
      ...resent.map((field) => this.#resend(field, stored ? (own(stored, field.wire) ?? null) : standIn(field))),
    ];
    try {
      return parts.reduce<Dialect.Row>((data, part) => merge(data, part), {});
    } catch (error) {
      if (!(error instanceof Collision)) throw error;
      throw unsupported(model.type, `two fields would both be written as "${error.message}"`, 'inputs');
    }
  }

  /** Whether it has any way to write a relation. */
  canLink(field: Field): boolean {
    return this.#takes(field) && this.keysOf(field).length > 0;
  }

  /** The keys of `$data` that can stand for a field. */
  keysOf(field: Field): string[] {
    const { set, clear, add, remove } = this.#inputOf(field) ?? {};
    const keys = [set, clear, add, remove].flatMap((template) => (isRow(template) ? Object.keys(template) : []));
    return keys.map((key) => fill(key, {}, fieldNames(field.wire)) as string);
  }

  #resent(): Field[] {
    const { model } = this.#table;
    const { resend = [], takes, args } = this.#config;
    if (resend === true) {
      const lost = takes?.find((wire) => !fieldOf(model, wire));
      if (lost) throw unsupported(model.type, `an update must resend ${lost}, which the model lacks`, 'update.takes');
      const sentAnyway = [...model.keyFields.map(({ wire }) => wire), ...membersIn(args, 'base')];
      return [...model.fields.values()].filter((field) => {
        const { set, add } = this.#inputOf(field) ?? {};
        // A list that can be changed member by member, or from its far end, is no part of the row.
        const isOwn = takes ? this.#takes(field) : !field.generated && !field.inverse;
        const isKeyToSend = !!takes && !field.generated && model.keyFields.includes(field);
        return (
          isOwn && set && !add && !field.transient && !field.key && (isKeyToSend || !sentAnyway.includes(field.wire))
        );
      });
    }
    return resend.map((wire) => {
      const field = fieldOf(model, wire);
      if (field) return field.key ?? field;
      throw unsupported(model.type, `an update must resend ${wire}, which the model lacks`, 'update.resend');
    });
  }

  /** The names that the config may know a field by. A key column also goes by that of its relation. */
  #namesOf(field: Field): string[] {
    const relations = [...this.#table.model.fields.values()].filter(({ key }) => key === field);
    return [field, ...relations].map(({ wire }) => wire);
  }

  #takes(field: Field): boolean {
    const { takes } = this.#config;
    return !takes || this.#namesOf(field).some((name) => takes.includes(name));
  }

  #inputOf(field: Field): CrudConfig.Input | undefined {
    const { inputs, links } = this.#table;
    const names = [...this.#namesOf(field), ...(isRelation(field) ? [] : ['*'])];
    const [given] = names.flatMap((name) => own(this.#config.inputs, name) ?? own(inputs, name) ?? []);
    if (typeof given === 'string') return { set: { [given]: '$value' } };
    return given ?? (isRelation(field) ? links?.[field.kind as 'one' | 'many'] : PLAIN);
  }

  /** Fills one of a field's templates, which it must have. */
  #part(field: Field, template: CrudConfig.Template | undefined, what: string, values: Values): Dialect.Row {
    const subject = `${this.#table.model.type}.${field.name}`;
    const kind = this.#kind;
    if (!this.#takes(field)) throw unsupported(subject, `the server's ${kind} does not take it`, `${kind}.takes`);
    if (!template) throw unsupported(subject, `the server's ${kind} cannot ${what}`, `inputs.${field.wire}`);
    return (fill(template, values, fieldNames(field.wire)) ?? {}) as Dialect.Row;
  }

  #value(field: Field, value: unknown): Dialect.Row {
    const input = this.#inputOf(field);
    if (value !== null) {
      const values = isRelation(field) ? idValues(field.target!, value as Dialect.Row, 'value') : { value };
      return this.#part(field, input?.set, 'set it', values);
    }
    const isLink = isRelation(field) || this.#namesOf(field).length > 1;
    // A new row has no link to remove, and the input of a create has no way to say so.
    if (this.#kind === 'create' && isLink && input !== PLAIN) return {};
    const [key, other] = Object.keys(input?.set ?? {});
    const byDefault = key !== undefined && other === undefined ? { [key]: null } : undefined;
    return this.#part(field, (input?.clear ?? byDefault) || undefined, 'clear it', {});
  }

  #resend(field: Field, value: unknown): Dialect.Row {
    if (field.kind === 'many' && isRelation(field)) return this.#members(field, 'set', (value ?? []) as Dialect.Row[]);
    return value === null && this.#inputOf(field)?.clear === false ? {} : this.#value(field, value);
  }

  #replaces(link: Link): boolean {
    return needsAllMembers(link, this.#inputOf(link.field) ?? {});
  }

  #link(link: Link, stored: Dialect.Row | undefined): Dialect.Row[] {
    const { field, members, removed } = link;
    if (field.kind === 'one') return [this.#value(field, members[0]?.id ?? null)];
    if (this.#replaces(link)) return [this.#members(field, 'set', membersAfter(link, stored))];
    const added = link.added.map(({ id }) => id!);
    const changes = [['add', added] as const, ['remove', removed] as const].filter(([, ids]) => ids.length);
    return changes.map(([how, ids]) => this.#members(field, how, ids));
  }

  #members(field: Field, how: 'set' | 'add' | 'remove', ids: readonly Dialect.Row[]): Dialect.Row {
    const input = this.#inputOf(field);
    const value = ids.map((id) => fill(input?.each ?? '$id', idValues(field.target!, id)));
    return this.#part(field, input?.[how], 'change its members in this way', { value });
  }
}
