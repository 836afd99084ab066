import { getNamedType, type GraphQLSchema } from 'graphql';
import type { CrudConfig } from '../../dialects/crud/config.js';
import type { Column, Operation, Relation } from '../recognise/server.js';
import type { Doubts } from './doubts.js';
import { wireOf, type Taken } from './inputs.js';
import { membersIn } from './members.js';
import { sampleOf } from './probes.js';
import { countOf, findOf, listOfTable, missingIn, type Find, type Found, type List } from './reads.js';
import type { Draft } from './tables.js';
import { writeOf, type Scene, type Write } from './writes.js';

/** The root fields of one table. */
export interface Operations {
  /** Reads many rows. */
  readonly list: List | undefined;
  /** Counts them, if the list does not. */
  readonly count: Found<CrudConfig.Count> | undefined;
  /** Reads one row. */
  readonly find: Find | undefined;
  /** Creates one. */
  readonly create: Write | undefined;
  /** Updates one. */
  readonly update: Write | undefined;
  /** Deletes one. */
  readonly delete: Write | undefined;
}

/** Finds the root fields of a table. */
export function operationsOf(scene: Scene, doubts: Doubts): Operations {
  const { schema, table } = scene;
  const list = listOfTable(schema, table, doubts);
  const find = findOf(schema, table);
  const create = writeOf(scene, 'create');
  const update = writeOf(scene, 'update', create);
  const isStuck =
    update?.section.resend !== undefined && update.taken.length > 1 && (!list || list.needsParent) && !find?.key.length;
  if (isStuck) {
    const text = "it needs unchanged values, and the row cannot be read by itself, so it is not the model's update.";
    table.findings.push({ kind: 'skipped', topic: 'operation', subject: update.root.name, text });
  }
  return {
    list,
    count: list && list.section.total === undefined ? countOf(table, list) : undefined,
    find,
    create,
    update: isStuck ? undefined : update,
    delete: writeOf(scene, 'delete', create),
  };
}

function takenAs(write: Write | undefined, member: Column | Relation): Taken | undefined {
  return write?.taken.find((one) => one.member === member || wireOf(one.member) === wireOf(member));
}

/** Whether a create or an update of its table takes a field. */
export function isWritten({ create, update }: Operations, member: Column | Relation): boolean {
  return (takenAs(create, member) ?? takenAs(update, member)) !== undefined;
}

/** Whether the update of its table takes a field. */
export function isUpdated({ update }: Operations, member: Column | Relation): boolean {
  return takenAs(update, member) !== undefined;
}

/** Marks the fields that a create needs, that no write takes, and that only a create takes, and what the table lacks. */
export function markFields(table: Draft, operations: Operations): void {
  const { find, create, update } = operations;
  const list = operations.list?.needsParent ? undefined : operations.list;
  for (const member of [...table.columns, ...table.relations]) {
    const [created, updated] = [takenAs(create, member), takenAs(update, member)];
    const slot = created?.slots.find(({ required }) => required);
    // A slot that both a column and a relation can fill needs neither in particular.
    const isShared = create?.taken.some((other) => other !== created && other.slots.includes(slot!));
    const isRequired = slot !== undefined && !isShared;
    if (!('value' in member)) {
      member.required = isRequired && member.kind === 'one' && !member.key;
      continue;
    }
    member.required = isRequired;
    member.generated = (create ?? update) !== undefined && !created && !updated;
    member.readonly = !!update && !!created && !updated && !table.identifier.includes(member.field.name);
  }
  const offered = { findAll: list, findOne: find?.key.length ? find : list, create, update, delete: operations.delete };
  table.lacks.push(...(Object.keys(offered) as Operation[]).filter((name) => !offered[name as keyof typeof offered]));
}

/** Gives the scalars whose names leave their values open the kind that the server's rows show. */
export function settleValues(schema: GraphQLSchema, table: Draft, list: List | undefined, doubts: Doubts): void {
  const hasTimestamps = Object.keys(schema.getTypeMap()).some((name) => /^(datetime|timestamp)/i.test(name));
  for (const column of table.columns) {
    const { field, value } = column;
    const scalar = getNamedType(field.type).name;
    const subject = `${table.type.name}.${field.name}`;
    if (value.kind !== 'custom' && !(scalar === 'Date' && value.kind === 'day')) continue;
    const advice =
      value.kind === 'custom'
        ? 'an unknown scalar, passed through untyped. Choose a `t.*` type.'
        : 'the schema does not show whether a Date has a time. Choose t.day() or t.date().';
    const isOpen = value.kind === 'custom' || !hasTimestamps;
    const probe = list && sampleOf(list.source, field.name);
    const sample = doubts.ask({ key: `values ${scalar}`, subject, advice: isOpen ? advice : undefined, probe });
    if (value.kind === 'day') {
      const isMoment = !hasTimestamps && /(At|_at|time|timestamp|created|updated|modified|active)$/i.test(field.name);
      const hasTime = sample ? sample.some((day) => !/^\d{4}-\d\d-\d\d$/.test(String(day))) : isMoment;
      if (hasTime) column.value = { ...value, kind: 'date' };
    } else if (sample?.every((text) => typeof text === 'string')) {
      column.value = { ...value, kind: 'string' };
    } else if (sample) {
      column.value = { ...value, kind: sample.every((number) => typeof number === 'number') ? 'number' : 'json' };
    }
  }
}

/** The config of one table, with nothing left to placeholders or to shared sections. */
export function sectionsOf(
  table: Draft,
  operations: Operations,
  where: CrudConfig.Where | undefined,
  doubts: Doubts,
): CrudConfig.Model {
  const { list, count, find, create, update } = operations;
  const manys = table.relations.filter(({ kind }) => kind === 'many');
  const relations = manys.map((many) => [many.field.name, membersIn(table, many, list, doubts)] as const);
  return {
    list: list?.section,
    count: count?.section,
    find: find?.section,
    create: create?.section,
    update: update?.section,
    delete: operations.delete?.section,
    where,
    sort: list?.sort,
    relations: Object.fromEntries(relations),
    missing: find && find.root.name !== 'node' ? missingIn(table, find, list, doubts) : undefined,
  };
}
