import type { Cache } from '../cache/cache.js';
import type { Change } from '../cache/commit.js';
import { RECORD, isNew, type Instance } from '../cache/instance.js';
import { hasRowLayer } from '../cache/layers.js';
import { FEW, removeAll, search } from '../cache/members.js';
import type { FieldInfo } from '../fields/field-info.js';
import type { Read } from '../query/read.js';
import type { ConfirmedRows } from './confirmed-rows.js';
import { touches, type Dependencies } from './dependencies.js';
import { matches } from './evaluate.js';
import type { RowOrder } from './order.js';
import { confirmed, shown } from './values.js';

/** What optimistic writes do to one row of a page. */
interface Guess {
  /** Whether it is hidden, or placed by its shown values. Otherwise it is where the server has it. */
  readonly place: 'hidden' | 'placed' | undefined;
  /** What it adds to the total. */
  readonly count: number;
}

/** The confirmed rows with optimistic writes on top, so that one can be taken back without a request. */
export class OptimisticRows {
  /** Writes that have ended, but whose rows keep their guessed places until the refetch. */
  readonly kept = new Map<Instance, Change>();
  private readonly guesses = new Map<Instance, Guess>();
  /** Absent while there are no guesses. */
  private arranged: Instance[] | undefined;
  private surplus = 0;

  constructor(
    private readonly cache: Cache,
    private readonly read: Read,
    private readonly dependencies: Dependencies,
    private readonly order: RowOrder,
    private readonly confirmedRows: ConfirmedRows,
  ) {}

  get rows(): readonly Instance[] {
    const { arranged, order } = this;
    return arranged && arranged.length > order.limit
      ? arranged.slice(0, order.limit)
      : (arranged ?? this.confirmedRows.rows);
  }

  get total(): number {
    return this.confirmedRows.total + this.surplus;
  }

  has(model: Instance): boolean {
    return this.guesses.has(model);
  }

  /** Looks again at some rows, or at all. A few cost a search each, however many others have guesses. */
  update(touched: ReadonlySet<Instance> | undefined): void {
    const { guesses } = this;
    const all = (): Instance[] => [
      ...guesses.keys(),
      ...this.kept.keys(),
      ...Array.from(this.cache.layered, ({ model }) => model),
    ];
    for (const model of touched ?? all()) {
      const guess = this.guess(model);
      this.surplus += (guess?.count ?? 0) - (guesses.get(model)?.count ?? 0);
      if (guess) guesses.set(model, guess);
      else guesses.delete(model);
    }
    if (!guesses.size) this.arranged = undefined;
    else if (this.arranged && touched && touched.size <= FEW) this.arrange(this.arranged, [...touched]);
    else
      this.arrange(
        this.confirmedRows.rows.slice(),
        [...guesses.keys()].filter((model) => guesses.get(model)!.place),
      );
  }

  private arrange(rows: Instance[], models: readonly Instance[]): void {
    const { confirmedRows, order } = this;
    const placeOf = (model: Instance): Guess['place'] => this.guesses.get(model)?.place;
    const out = new Set(models);
    this.arranged = removeAll(rows, models);
    for (const model of models) {
      const place = placeOf(model);
      if (place === 'hidden' || (!place && !confirmedRows.has(model))) continue;
      // A row that is where the server has it goes after the nearest such row before it, and before the next.
      let before = place ? -1 : confirmedRows.rows.indexOf(model) - 1;
      while (before >= 0 && (placeOf(confirmedRows.rows[before]!) ?? out.has(confirmedRows.rows[before]!))) before--;
      const start = before < 0 ? 0 : rows.indexOf(confirmedRows.rows[before]!) + 1;
      const index = search(rows, (row) => !!(place ?? placeOf(row)) && order.probablyPrecedes(row, model), start);
      rows.splice(index!, 0, model);
      out.delete(model);
    }
  }

  private guess(model: Instance): Guess | undefined {
    const { read, confirmedRows, dependencies } = this;
    const record = model[RECORD];
    const kept = this.kept.get(model);
    const layers = record.extras?.layers;
    if (!(layers ?? kept) || record.model !== model || record.table !== read.table || record.status === 'deleted')
      return undefined;
    const changes = (fields: ReadonlySet<FieldInfo>): boolean =>
      [...fields].some((field) => layers?.byField.has(field)) || (!!kept && touches(kept, fields));
    const deletes = hasRowLayer(record, 'delete');
    const creates = hasRowLayer(record, 'create') || (kept?.kind === 'create' && !isNew(model));
    if (!deletes && !creates && (isNew(model) || !changes(dependencies.deciding))) return undefined;

    const isMember = confirmedRows.has(model);
    const before =
      isMember || (!confirmedRows.isWhole && !creates && !isNew(model) && matches(read, record, confirmed));
    const after = !deletes && (matches(read, record, shown) ?? before);
    const count = before === undefined || after === undefined ? 0 : +after - +before;
    const placed = isMember ? changes(dependencies.sorting) : before === false && !this.order.offset;
    const place = after ? (placed ? 'placed' : undefined) : isMember ? 'hidden' : undefined;
    return (place ?? count) ? { place, count } : undefined;
  }
}
