import type { FieldInfo } from '../fields/field-info.js';
import { entry, isList } from '../fields/plain.js';
import { inversesOf } from './identity.js';
import { withMembers } from './local.js';
import { RECORD, isInstance, type Instance, type SharedRecord } from './record.js';
import type { Store } from './store.js';

/** Applies member changes. A list that the server gave in the order of its identifiers stays in that order. */
function arranged(list: readonly Instance[], members: ReadonlyMap<Instance, boolean>): readonly Instance[] {
  const changed = withMembers(list, members);
  const keyOf = (model: Instance): number => (model[RECORD].key as number | undefined) ?? Infinity;
  if (changed === list || list.some((model, index) => index && !(keyOf(list[index - 1]!) < keyOf(model))))
    return changed;
  return (changed as Instance[]).sort((a, b) => (keyOf(a) < keyOf(b) ? -1 : +(keyOf(a) > keyOf(b))));
}

/** Member changes to the `many` relations of several records. */
export class Memberships extends Map<FieldInfo, Map<SharedRecord, Map<Instance, boolean>>> {
  /** Notes that `member` leaves one parent's list and joins another's. */
  move(member: SharedRecord, one: FieldInfo, from: unknown, to: unknown): void {
    for (const many of from === to ? [] : inversesOf(one, member.table)) {
      if (isInstance(from)) this.note(from[RECORD], many, member.model, false);
      if (isInstance(to)) this.note(to[RECORD], many, member.model, true);
    }
  }

  note(parent: SharedRecord, many: FieldInfo, member: Instance, present: boolean): void {
    entry(
      entry(this, many, () => new Map<SharedRecord, Map<Instance, boolean>>()),
      parent,
      () => new Map(),
    ).set(member, present);
  }

  /** For members whose former parent is unknown: takes them out of every list but that of their parent now. */
  evict(store: Store, one: FieldInfo, parents: ReadonlyMap<Instance, unknown>): void {
    for (const many of inversesOf(one, one.owner)) {
      store.shelf(many.owner).sweep((parent) => {
        // An optimistic write may hide a member, or add one.
        for (const member of [parent.values[many.slot] ?? [], parent.confirmed[many.slot] ?? []].flat() as Instance[]) {
          if (parents.has(member) && parents.get(member) !== parent.model) this.note(parent, many, member, false);
        }
      });
    }
  }

  each(visit: (parent: SharedRecord, many: FieldInfo, apply: (list: unknown) => unknown) => void): void {
    for (const [many, parents] of this) {
      for (const [parent, members] of parents) {
        visit(parent, many, (list) => (isList(list) ? arranged(list as Instance[], members) : list));
      }
    }
  }
}
