import type { FieldInfo } from '../fields/field-info.js';
import { entry } from '../fields/plain.js';
import type { Table } from '../fields/table.js';
import type { Plan } from '../query/plan.js';
import { pathsOf, type Read } from '../query/read.js';
import type { SharedRecord } from '../store/record.js';
import { withPartners } from '../store/revert.js';
import { isKindOf, leadsTo, type Change } from '../store/store.js';

/** A change to a row of the list's own table, with the fields that really changed. */
export interface RowChange {
  readonly record: SharedRecord;
  readonly kind: Change['kind'];
  readonly changed: readonly FieldInfo[];
}

/** What one settlement means to a read. */
export interface Bearing {
  readonly own: RowChange[];
  /** The records, of any of its tables, whose links changed. */
  readonly relinked: SharedRecord[];
  /** Whether only the server can say what follows. */
  remote: boolean;
}

/** Stands for the creation of a row among the names of fields. */
const CREATED = '+';

/** The changes that bear on a read. */
export class Dependencies {
  /** The row's own fields that decide whether it is in the list, or where. */
  readonly own = new Set<FieldInfo>();
  /** Those of them that decide where. */
  readonly sorting = new Set<FieldInfo>();
  /** Every table that the read touches. */
  readonly tables = new Set<Table>();
  /** What bears on it in other rows. Only the server can say what follows from these. */
  private readonly remote = new Map<Table, Set<string>>();
  /** The links of the rows in the answer. A delete at the far end of one may take such a row along. */
  private readonly anchors = new Set<FieldInfo>();

  constructor(private readonly read: Read) {
    const { table, request } = read;
    this.tables.add(table);
    for (const path of pathsOf(read)) {
      for (const field of withPartners([path[0]!])) this.own.add(field);
      path.forEach((field, index) => {
        if (!field.linked) return;
        this.note(field.table!, [path[index + 1]!]);
        this.noteLink(field, true);
      });
    }
    for (const { path } of request.kind === 'findAll' ? request.order : []) {
      for (const field of withPartners([path[0] as FieldInfo])) this.sorting.add(field);
    }
    for (const one of table.relations) if (one.table !== table || this.own.has(one)) this.anchors.add(one);
    this.notePlan(read.plan);
  }

  /**
   * Sorts changes by what the read must do about them.
   *
   * @param started - For a write, when it was sent.
   * @param fetching - Whether a reply to the read is on its way.
   */
  sort(changes: readonly Change[], started: number | undefined, fetching: boolean): Bearing {
    const { table, plan } = this.read;
    const bearing: Bearing = { own: [], relinked: [], remote: false };
    // The reply in flight may list members as they were before this write.
    const overtaken = !!started && fetching && plan.nodes.some(({ field }) => field.linked);
    const tables = [...this.tables];
    for (const change of changes) {
      const { record, kind, fields } = change;
      // A value that a read brings for the first time is no change.
      const changed = [...fields.keys()].filter((field) => started ?? fields.get(field) !== undefined);
      if (kind === 'update' && !changed.length) continue;
      const relinked = kind !== 'delete' && changed.some((field) => field.linked || field.keyOf.length);
      if (relinked && tables.some(({ model }) => isKindOf(record.table, model))) bearing.relinked.push(record);
      if (record.table === table) bearing.own.push({ record, kind, changed });
      bearing.remote ||=
        this.isRemote(change, changed) ||
        (!!started && this.isUnanswered(change, started)) ||
        (overtaken && (relinked || kind === 'create') && this.tables.has(record.table));
    }
    return bearing;
  }

  /** Whether a write's reply is silent on what decides: a field that the server sets, or a row under another class. */
  private isUnanswered({ record, kind }: Change, started: number): boolean {
    const { table } = this.read;
    if (record.table !== table) return record.table.name === table.name || isKindOf(record.table, table.model);
    const silent = (field: FieldInfo): boolean =>
      field.generated && !table.keys.includes(field) && !(record.timeOf(field) >= started);
    return kind === 'update' && [...this.own].some(silent);
  }

  /** Whether a change can alter the answer in ways that the changed row does not show. */
  private isRemote({ record: { table }, kind }: Change, changed: readonly FieldInfo[]): boolean {
    for (const [{ model }, names] of this.remote) {
      if (!isKindOf(table, model)) continue;
      if (kind === 'delete' || (kind === 'create' ? names.has(CREATED) : changed.some(({ name }) => names.has(name))))
        return true;
    }
    // The server may delete a row along with the one that it points to.
    return kind === 'delete' && leadsTo(this.anchors, table);
  }

  private notePlan({ nodes }: Plan): void {
    for (const { field, args, plan } of nodes) {
      if (args) this.note(field.owner, field.linked ? [field] : field.owner.list);
      if (!field.linked) continue;
      this.tables.add(field.table!);
      if (args) this.note(field.table!, field.table!.list);
      this.noteLink(field, !!args || !field.inverse);
      if (plan!.partial) this.note(field.owner, [field]);
      this.notePlan(plan!);
    }
  }

  /**
   * Notes what can change a relation from its far side.
   *
   * @param members - Whether the members of a `many` are more than the store keeps in step.
   */
  private noteLink(link: FieldInfo, members: boolean): void {
    const { inverse } = link;
    const table = link.table!;
    const back = inverse ? [inverse] : table.relations.filter((field) => isKindOf(link.owner, field.target!));
    for (const field of table.relations) if (field !== inverse) this.anchors.add(field);
    // A `one` without a key may be the far end of a one-to-one.
    const ends = link.element ? back : back.filter((field) => !field.element && field !== link);
    if (link.element ? members : !link.key && ends.length) this.note(table, ends).add(CREATED);
  }

  private note(table: Table, fields: readonly FieldInfo[]): Set<string> {
    const names = entry(this.remote, table, () => new Set<string>());
    this.tables.add(table);
    for (const { name } of withPartners(fields)) names.add(name);
    return names;
  }
}
