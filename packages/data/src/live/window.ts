import type { FieldInfo } from '../fields/field-info.js';
import type { Read } from '../query/read.js';
import type { Order } from '../query/request.js';
import { covers } from '../store/hydrate.js';
import { RECORD, isNew, type Instance, type SharedRecord } from '../store/record.js';
import type { Change, Guess } from '../store/store.js';
import { compare, valueAt, type Side } from './compare.js';
import type { Dependencies, RowChange } from './dependencies.js';
import { evaluate, type Verdict } from './evaluate.js';

/** Takes rows out of a list, in place. A few are found faster by a native search than by a pass over all. */
function remove(rows: Instance[], some: readonly Instance[]): Instance[] {
  if (some.length > 8) {
    const gone = new Set(some);
    let kept = 0;
    for (const row of rows) if (!gone.has(row)) rows[kept++] = row;
    rows.length = kept;
  } else {
    for (const row of some) {
      const index = rows.indexOf(row);
      if (index >= 0) rows.splice(index, 1);
    }
  }
  return rows;
}

/** The rows of a live query as the server has them, kept right through changes wherever that can be done for certain. */
export class Window {
  /** Goes up whenever the rows or the total may have changed. */
  version = 0;
  /** Whether the server sorts nulls as the largest value and breaks ties by identifier. */
  ordered = false;
  /** It changes in place, since copying a long list costs more than all else that a write does. */
  private rows: Instance[] = [];
  private total = 0;
  private members = new Set<Instance>();
  private readonly order: readonly Order[];
  private readonly offset: number;
  private readonly limit: number;

  constructor(
    private readonly read: Read,
    private readonly dependencies: Dependencies,
  ) {
    const { request } = read;
    const list = request.kind === 'findAll' ? request : undefined;
    this.order = list?.order ?? [];
    this.offset = list?.offset ?? 0;
    this.limit = list ? (list.limit ?? Infinity) : 1;
  }

  /** Whether every match is among the rows. A `findOne` that found one may have others, unless it asked by identifier. */
  private get whole(): boolean {
    const { request, identity } = this.read;
    if (request.kind === 'findOne') return !this.rows.length || identity !== undefined;
    return !this.offset && this.total <= this.rows.length;
  }

  get confirmed(): readonly Instance[] {
    return this.rows;
  }

  reset(rows: Instance[], total: number): void {
    this.version++;
    this.rows = rows;
    this.members = new Set(rows);
    this.total = total;
  }

  replace(previous: Instance, model: Instance): void {
    if (!this.members.has(previous)) return;
    const rows = [...new Set(this.rows.map((row) => (row === previous ? model : row)))];
    this.reset(rows, this.total - this.rows.length + rows.length);
  }

  /**
   * Applies changes, and tells whether the rows are now certain to be what the server would say.
   *
   * @param counted - Whether `total` may or may not include the changes already.
   */
  apply(changes: readonly RowChange[], counted: boolean): boolean {
    const { whole, members, dependencies, read } = this;
    const leaving = new Set<Instance>();
    const moving = new Set<Instance>();
    let certain = true;
    for (const { record, kind, changed } of changes) {
      const { model } = record;
      const member = members.has(model);
      if (kind === 'update' && !changed.some((field) => dependencies.own.has(field))) continue;
      const verdict = record.status === 'deleted' && (member || whole) ? false : this.verdict(record, 'confirmed');
      if (member) {
        if (verdict === false) leaving.add(model);
        else if (!verdict) certain = false;
        else if (kind === 'create' || changed.some((field) => dependencies.sorting.has(field))) moving.add(model);
      } else if (read.request.kind === 'findOne' && this.rows.length) {
        continue;
      } else if (verdict === false) {
        // Outside the page, it may have been one of the total.
        certain &&= whole || kind !== 'update';
      } else if (
        verdict &&
        kind !== 'delete' &&
        (whole || (kind === 'create' && !counted)) &&
        covers(record, read.plan, 0)
      ) {
        moving.add(model);
      } else certain = false;
    }
    if (!leaving.size && !moving.size) return certain;

    const beyond = this.offset + this.rows.length < this.total || (read.request.kind === 'findOne' && !whole);
    const movers = [...moving].filter((model) => members.has(model));
    this.version++;
    remove(this.rows, [...leaving]);
    let rows = movers.length ? remove(this.rows.slice(), movers) : this.rows;
    const placed = [...moving].every((model) => {
      const index = this.position(rows, model, 'confirmed');
      // At the edge of a page, the row may belong on the neighbouring one.
      const outside = (index === 0 && this.offset > 0) || (index === rows.length && beyond && members.has(model));
      return index !== undefined && !outside && rows.splice(index, 0, model);
    });
    if (!placed) rows = movers.length ? this.rows : remove(rows, [...moving]);
    for (const model of leaving) members.delete(model);
    this.total -= leaving.size;
    for (const model of placed ? moving : []) if (!members.has(model) && members.add(model)) this.total++;
    for (const model of rows.splice(this.limit)) members.delete(model);
    this.rows = rows;
    return certain && placed && !(leaving.size && beyond);
  }

  /** The rows and the total with optimistic writes on top. Where only the server knows the order, this guesses it. */
  guessed(guesses: Iterable<Guess>, kept: Iterable<Guess>): { rows: readonly Instance[]; total: number } {
    const { whole, members, dependencies, read } = this;
    const shown = new Map<Instance, boolean>();
    let { total } = this;
    const consider = ({ kind, fields, ...change }: Change, pending: boolean): void => {
      // The record may have been merged into that of its own create since.
      const record = change.record.model[RECORD];
      const { model } = record;
      const touches = (some: ReadonlySet<FieldInfo>): boolean => [...fields.keys()].some((field) => some.has(field));
      if (record.table !== read.table || record.status === 'deleted' || shown.has(model)) return;
      if (kind === 'update' ? !touches(dependencies.own) : !pending && (kind === 'delete' || isNew(model))) return;
      const member = members.has(model);
      const before = member || (!whole && kind !== 'create' && !isNew(model) && this.verdict(record, 'confirmed'));
      const after = kind !== 'delete' && (this.verdict(record, 'values') ?? before);
      if (before !== undefined && after !== undefined) total += +after - +before;
      if (!after) shown.set(model, false);
      else if (member ? touches(dependencies.sorting) : before === false && !this.offset) shown.set(model, true);
    };
    const pending = [...guesses].flatMap(({ changes }) => changes);
    for (const change of pending) if (change.kind === 'delete') consider(change, true);
    for (const change of pending) consider(change, true);
    for (const { changes } of kept) for (const change of changes) consider(change, false);
    if (!shown.size) return { rows: this.rows, total };

    const rows = remove(
      this.rows.slice(),
      [...shown.keys()].filter((model) => members.has(model)),
    );
    for (const [model, visible] of shown) if (visible) rows.splice(this.position(rows, model, 'values')!, 0, model);
    return { rows: rows.slice(0, this.limit), total };
  }

  private verdict(record: SharedRecord, side: Side): Verdict {
    const verdict = evaluate(this.read.request.condition, record, side);
    // A server's own search may look at more than the model declares.
    return this.read.searches && !verdict ? undefined : verdict;
  }

  /** Where a model goes among sorted rows. By the optimistic side there is always an answer. */
  private position(rows: readonly Instance[], model: Instance, side: Side): number | undefined {
    let [low, high] = [0, rows.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      const order = this.compare(model[RECORD], rows[middle]![RECORD], side);
      if (order === undefined) return order;
      if (order < 0) high = middle;
      else low = middle + 1;
    }
    return low;
  }

  private compare(a: SharedRecord, b: SharedRecord, side: Side): number | undefined {
    const guessing = side === 'values';
    const by = (path: readonly FieldInfo[], sure: boolean): number | undefined => {
      const [left, right] = [valueAt(a, path, side), valueAt(b, path, side)];
      if (!guessing && (!sure || left === undefined || right === undefined)) return undefined;
      const nulls = [left, right].map((value) => +((value ?? null) === null));
      if (nulls[0] || nulls[1])
        return guessing || this.ordered || nulls[0] === nulls[1] ? nulls[0]! - nulls[1]! : undefined;
      return compare(path.at(-1)!, left, right) ?? (guessing ? String(left).localeCompare(String(right)) : undefined);
    };
    for (const { path, dir } of this.order) {
      const order = by(path as FieldInfo[], true);
      if (order !== 0) return order && (dir === 'asc' ? order : -order);
    }
    for (const key of this.read.table.keys) {
      // Without a sort, any order is right as long as no page boundary depends on it.
      const order = by([key], this.ordered || (!this.order.length && this.limit === Infinity));
      if (order !== 0) return order;
    }
    return 0;
  }
}
