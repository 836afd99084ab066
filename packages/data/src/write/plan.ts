import type { Cache } from '../cache/cache.js';
import { RECORD, isNew, type Instance } from '../cache/instance.js';
import { pointsTo } from '../cache/lookup.js';
import type { CacheRecord } from '../cache/record.js';
import { needsWrite, type Reach } from '../edits/changed.js';
import { UnsupportedError, refuse } from '../errors.js';
import type { FieldInfo } from '../fields/field-info.js';
import { entry } from '../fields/plain.js';
import { inverseIn } from '../fields/relations.js';
import type { Table } from '../fields/table.js';
import type { Querier } from '../querier/querier.js';
import { querierFor } from '../transport/call.js';
import { Patch } from './patch.js';

/** The patches of a save: all of them, and those that do not travel inside another. */
export function planSave(
  cache: Cache,
  reach: ReadonlyMap<Instance, Reach>,
  full: ReadonlySet<Instance>,
): { all: Patch[]; outer: Patch[] } {
  const all: Patch[] = [];
  const byRecord = new Map<CacheRecord, Patch>();
  const queriers = new Map<Table, Querier>();
  const querierOf = (table: Table): Querier => entry(queriers, table, () => querierFor(cache, table, 'mutation'));
  const add = (record: CacheRecord, model?: Instance): Patch => {
    const patch = new Patch(record, querierOf(record.table), model);
    all.push(patch);
    if (!byRecord.has(record)) byRecord.set(record, patch);
    return patch;
  };
  for (const [model, { parent }] of reach) {
    if (!parent || needsWrite(model)) add(model[RECORD], model).collect(full.has(model));
  }
  for (const patch of all) {
    const { querier, record, links } = patch;
    for (const many of [...links.keys()].filter(({ inverse }) => inverse)) {
      const takesList = querier.dialect.nested && record.status === 'new' && querierOf(many.table!) === querier;
      if (!takesList) moveToMembers(patch, many, (member) => byRecord.get(member) ?? add(member));
    }
  }
  for (const patch of all) if (!patch.querier.dialect.nested) assertFlat(patch);
  const inside = nest(all, reach, byRecord);
  return { all, outer: all.filter((patch) => !inside.has(patch)) };
}

/** Lets each member's own row say that it joins or leaves a `many`, so that the other members are not touched. */
function moveToMembers(patch: Patch, many: FieldInfo, patchOf: (record: CacheRecord) => Patch): void {
  const parent = patch.record.model;
  for (const [member, present] of patch.links.get(many)!.changes) {
    if (!present && (isNew(member) || pointsTo(member, many, parent) === false)) continue;
    const { table } = member[RECORD];
    const one = inverseIn(table, many)!;
    if (!present && table.keys.includes(one.key!)) {
      const problem = `${one.key!.label} is part of an identifier, so the row cannot be unlinked. Delete it.`;
      refuse(patch.record.table.name, many.name, 'readonly', problem);
    }
    const { links, values } = patchOf(member[RECORD]);
    if (!present && (links.has(one) || values.has(one.key!))) continue;
    values.delete(one.key!);
    links.set(one, { members: present ? [parent] : [], changes: new Map(present ? [[parent, true]] : []) });
  }
  patch.links.delete(many);
}

/** A server that takes no nested rows is given a link as a foreign key, unless its dialect has another way. */
function assertFlat({ links, querier, record }: Patch): void {
  const { takesLinks } = querier.dialect;
  for (const [field, { changes }] of links) {
    // Taking a link away creates no row first, so the dialect can judge that when its turn comes.
    const isTaken = (): unknown =>
      typeof takesLinks === 'function' && changes.size ? takesLinks(record.table.model, field) : takesLinks;
    if (field.element && !changes.size) links.delete(field);
    else if (!field.key && !isTaken()) {
      throw new UnsupportedError(
        takesLinks
          ? `${field.label}: this server's dialect cannot write this relation. Set it from its other end, or call a function that does.`
          : `${field.label}: this server takes no nested rows. Give the relation \`${field.element ? 'inverse' : 'key'}\`, or set the foreign key on the row that has it.`,
      );
    }
  }
}

/** Puts each patch that only one other refers to inside that one, where the server takes nested rows. */
function nest(
  patches: readonly Patch[],
  reach: ReadonlyMap<Instance, Reach>,
  byRecord: ReadonlyMap<CacheRecord, Patch>,
): Set<Patch> {
  const mentions = new Map<CacheRecord, number>();
  const count = (member: Instance, step: number): unknown =>
    mentions.set(member[RECORD], (mentions.get(member[RECORD]) ?? 0) + step);
  for (const { links } of patches)
    for (const { members } of links.values()) for (const member of members) count(member, 1);

  const linked = new Map<unknown, Set<CacheRecord>>();
  const inside = new Set<Patch>();
  // Children come first, so that what they say about their parents is out of the count by the parents' turn.
  for (const patch of [...patches].reverse()) {
    const { model, record, querier } = patch;
    const { parent, field } = (model && reach.get(model)) ?? {};
    const outer = parent && byRecord.get(parent[RECORD]);
    if (outer?.querier !== querier || !querier.dialect.nested || byRecord.get(record) !== patch) continue;
    const members = outer.links.get(field!)?.members;
    // Nesting states the link, so one that did not change would undo another client's change to it.
    const isLinked =
      members && entry(linked, members, () => new Set(members.map((member) => member[RECORD]))).has(record);
    if (!isLinked || mentions.get(record) !== 1) continue;
    // The nesting says who the parent is.
    for (const [back, link] of patch.links) {
      if (back.name !== field!.options.inverse && back.options.inverse !== field!.name) continue;
      if (back.element && !link.members.includes(outer.record.model)) continue;
      for (const member of link.members) if (!back.element || member[RECORD] === outer.record) count(member, -1);
      link.members = link.members.filter((member) => member[RECORD] !== outer.record);
      link.changes.delete(outer.record.model);
      if (!back.element || !link.members.length) patch.links.delete(back);
      patch.values.delete(back.key!);
    }
    outer.nested.set(record, patch);
    inside.add(patch);
  }
  return inside;
}
