import type { FieldInfo } from '../fields/field-info.js';
import { entry } from '../fields/plain.js';
import type { Table } from '../fields/table.js';
import type { Plan } from '../query/plan.js';
import { pathsOf, type Read } from '../query/read.js';
import { withPartners } from '../store/revert.js';
import { isKindOf, type Change } from '../store/store.js';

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

  constructor(private readonly read: Read) {
    const { table, request } = read;
    this.tables.add(table);
    for (const path of pathsOf(read)) {
      for (const field of withPartners([path[0]!])) this.own.add(field);
      path.forEach((field, index) => {
        if (!field.linked) return;
        this.note(field.table!, [path[index + 1]!]);
        if (field.element) this.noteMembers(field);
      });
    }
    for (const { path } of request.kind === 'findAll' ? request.order : []) {
      for (const field of withPartners([path[0] as FieldInfo])) this.sorting.add(field);
    }
    this.notePlan(read.plan);
  }

  /** Whether a change can alter the answer in ways that the changed row does not show. */
  isRemote({ record: { table }, kind }: Change, changed: readonly FieldInfo[]): boolean {
    for (const [{ model }, names] of this.remote) {
      if (!isKindOf(table, model)) continue;
      if (kind === 'delete' || (kind === 'create' ? names.has(CREATED) : changed.some(({ name }) => names.has(name))))
        return true;
    }
    // The server may delete a row along with the one that it points to.
    return (
      kind === 'delete' &&
      this.read.table.relations.some(
        (one) => !one.element && isKindOf(table, one.target!) && (one.table !== this.read.table || this.own.has(one)),
      )
    );
  }

  private notePlan({ nodes }: Plan): void {
    for (const { field, args, plan } of nodes) {
      if (args) this.note(field.owner, field.linked ? [field] : field.owner.list);
      if (!field.linked) continue;
      this.tables.add(field.table!);
      if (args) this.note(field.table!, field.table!.list);
      if (field.element && (args || !field.inverse)) this.noteMembers(field);
      if (plan!.partial) this.note(field.owner, [field]);
      this.notePlan(plan!);
    }
  }

  /** Notes what can change the members of a `many` from their side. */
  private noteMembers(many: FieldInfo): void {
    const table = many.table!;
    const back = many.inverse ? [many.inverse] : table.relations.filter((field) => isKindOf(many.owner, field.target!));
    this.note(table, back).add(CREATED);
  }

  private note(table: Table, fields: readonly FieldInfo[]): Set<string> {
    const names = entry(this.remote, table, () => new Set<string>());
    this.tables.add(table);
    for (const { name } of withPartners(fields)) names.add(name);
    return names;
  }
}
