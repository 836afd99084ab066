import type { Change } from '../cache/commit.js';
import type { FieldInfo } from '../fields/field-info.js';
import { entry } from '../fields/plain.js';
import { mayDependOnRelatives, onesOf, relationsTo, sharesRows, withPartners } from '../fields/relations.js';
import { collated } from '../fields/stored.js';
import type { Table } from '../fields/table.js';
import type { Plan } from '../query/plan.js';
import { pathsOf, type Read } from '../query/read.js';
import { allowedTargets, linkOf, partitionOf } from './partition.js';
import type { Interest, Partition } from './result-set.js';

/** Stands for the creation of a row among the names of fields. */
const CREATED = '+';

/** What the answer to a read depends on. */
export class Dependencies implements Interest {
  readonly table: Table;
  readonly partition: Partition | undefined;
  readonly isOneRow: boolean;
  readonly tables: Set<Table>;
  readonly dependsOn: readonly Table[];
  readonly remote = new Map<Table, Set<string>>();
  readonly links = new Map<FieldInfo, readonly unknown[]>();
  readonly followed = new Set<FieldInfo>();
  /** The row's own fields that decide whether it is in the list, or where. */
  readonly deciding = new Set<FieldInfo>();
  /** Those of them that decide where. */
  readonly sorting = new Set<FieldInfo>();
  /** For the plan of each `many` in the graph, its inverse. */
  readonly inverses = new Map<Plan, FieldInfo>();
  /** The plans in the graph with generated fields that may be computed from related rows. */
  readonly computed = new Set<Plan>();

  constructor(read: Read) {
    const { table, request, plan } = read;
    this.table = table;
    this.partition = partitionOf(read);
    this.isOneRow = read.identity !== undefined && !plan.nodes.some(({ field }) => field.linked);
    this.dependsOn = read.dependsOn ?? [];
    this.tables = new Set([table, ...this.dependsOn]);
    for (const path of pathsOf(read)) {
      for (const field of withPartners([path[0]!])) this.deciding.add(field);
      path.forEach((field, index) => {
        if (!field.linked) return;
        this.tables.add(field.table!);
        if (linkOf(path) && !allowedTargets(read, field).includes(undefined)) this.followed.add(field);
        else this.addRemote(field.table!, [path[index + 1]!]);
        this.addFarEnd(field, true);
      });
    }
    for (const one of onesOf(table)) {
      if (request.kind === 'findAll' || this.deciding.has(one)) this.links.set(one, allowedTargets(read, one));
    }
    for (const { path } of request.kind === 'findAll' ? request.order : []) {
      for (const field of withPartners([path[0] as FieldInfo])) this.sorting.add(field);
    }
    if ([...this.deciding].some(isComputed)) this.computed.add(plan);
    this.addPlan(plan);
  }

  /** Whether a change can alter the answer in ways that the changed row does not show. */
  isRemote({ record, kind, fields }: Change): boolean {
    for (const [table, names] of this.remote) {
      if (!sharesRows(record.table, table)) continue;
      if (kind === 'delete' || (kind !== 'update' && names.has(CREATED))) return true;
      if (kind !== 'create' && [...fields.keys()].some(({ name }) => names.has(name))) return true;
    }
    if (kind === 'update' || record.identity === undefined) return false;
    // Rows may have pointed to it all along, where no constraint prevents that.
    const isTarget = (identity: unknown): boolean => collated(identity) === collated(record.identity);
    return [...this.followed].some(
      (one) => sharesRows(record.table, one.table!) && this.links.get(one)!.some(isTarget),
    );
  }

  private addPlan(plan: Plan): void {
    for (const { field, args, plan: inner } of plan.nodes) {
      if (isComputed(field)) this.computed.add(plan);
      if (args) this.addRemote(field.owner, field.linked ? [field] : field.owner.list);
      if (!field.linked) continue;
      this.tables.add(field.table!);
      if (field.inverse) this.inverses.set(inner!, field.inverse);
      if (args) this.addRemote(field.table!, field.table!.list);
      // The cache keeps a `many` in step only under the class that its inverse leads to.
      this.addFarEnd(field, !!args || field.inverse?.table !== field.owner);
      if (inner!.partial) this.addRemote(field.owner, [field]);
      this.addPlan(inner!);
    }
  }

  /**
   * Notes what can change a relation from its far side.
   *
   * @param members - Whether the members of a `many` are more than the cache keeps in step.
   */
  private addFarEnd(link: FieldInfo, members: boolean): void {
    const { inverse } = link;
    const table = link.table!;
    const back = inverse ? [inverse] : relationsTo(table, link.owner);
    // A `one` without a key may be the far end of a one-to-one.
    const ends = link.element ? back : back.filter((field) => !field.element && field !== link);
    if (link.element ? members : !link.key && ends.length) this.addRemote(table, ends).add(CREATED);
  }

  private addRemote(table: Table, fields: readonly FieldInfo[]): Set<string> {
    const names = entry(this.remote, table, () => new Set<string>());
    this.tables.add(table);
    for (const { name } of withPartners(fields)) names.add(name);
    return names;
  }
}

function isComputed(field: FieldInfo): boolean {
  return field.generated && !field.owner.keys.includes(field) && mayDependOnRelatives(field);
}

export function touches({ fields }: Pick<Change, 'fields'>, some: ReadonlySet<FieldInfo>): boolean {
  for (const field of fields.keys()) if (some.has(field)) return true;
  return false;
}
