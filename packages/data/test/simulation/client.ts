import { NotFoundError, QuerierError, Scope, type Dialect, type Live } from '@rxrepo/data';
import assert from 'node:assert/strict';
import type { Subscription } from 'rxjs';
import { Link } from '../live/link.js';
import { Ledger, nameOf } from './ledger.js';
import { Band, Disc, classes, type Class, type Row } from './models.js';
import { randomQuery, type Query } from './queries.js';
import type { Random } from './random.js';
import type { Server } from './server.js';

export interface Watch extends Query {
  readonly live: Live<any>;
  subscription?: Subscription;
  state?: any;
}

/** One user, who does things at random in one scope. Each action gives its description, or nothing if it had no object. */
export class Client {
  readonly link: Link;
  readonly scope: Scope;
  readonly ledger: Ledger;
  readonly watches: Watch[] = [];
  /** Every instance that the user has had in hand. */
  readonly rows = new Set<Row>();
  /** What went wrong in a callback. */
  readonly faults: unknown[] = [];
  running = 0;
  private last: Row;
  private titles = 0;

  constructor(
    readonly name: string,
    private readonly server: Server,
    private readonly random: Random,
    dialect: Dialect,
  ) {
    this.link = new Link(server, dialect);
    this.link.holding = true;
    this.scope = new Scope({ queriers: [this.link] });
    this.ledger = new Ledger(server, this.link);
  }

  /** Takes hold of what was loaded, so that garbage collection has no say in a run. */
  collect() {
    for (const type of classes) {
      for (let id = 1; id <= this.server.top; id++) {
        const row = type.peek(id, { scope: this.scope });
        if (row) this.rows.add(row);
      }
    }
  }

  watch() {
    const query = randomQuery(this.random);
    const { type, id, filter, graph } = query;
    const options = { scope: this.scope };
    const watch: Watch = {
      ...query,
      live: id ? type.watchOne({ id }, graph, options) : type.watchAll(filter, graph, options),
    };
    watch.subscription = watch.live.subscribe((state) => (watch.state = state));
    if (this.watches.push(watch) > 4) this.watches.shift()!.subscription!.unsubscribe();
    return `watches ${type.type} ${JSON.stringify([id ?? filter, graph])}`;
  }

  read() {
    const { type, id, filter, graph } = randomQuery(this.random);
    const options = { scope: this.scope };
    this.start(id ? type.findOne({ id }, graph, options) : type.findAll(filter, graph, options));
    return `reads ${type.type} ${JSON.stringify([id ?? filter, graph])}`;
  }

  refetch() {
    const index = this.random.below(this.watches.length);
    this.start(this.watches[index]!.live.refetch());
    return `refetches ${index}`;
  }

  edit() {
    const row = this.choose();
    if (!row) return;
    const [field, value] = this.random.chance(35) ? ['title', this.title()] : ['year', this.random.year()];
    if (row[field] === value) return;
    row[field] = value;
    this.ledger.enter(row, field, value);
    return `sets ${this.label(row)}.${field} = ${value}`;
  }

  /** Moves a disc to another band, by its key or by its relation. */
  move() {
    const band = this.random.chance(15) ? null : this.choose(Band);
    const disc = this.choose(Disc);
    if (!disc || band === undefined || disc.band === band || (band?.id && disc.bandId === band.id)) return;
    const byKey = !band?.$state.new && disc.bandId !== null && this.random.chance(50);
    if (byKey) disc.bandId = band?.id ?? null;
    else disc.band = band;
    // A new disc that is also in some band's list has two claims on it, and either may win.
    if (band?.$state.new || disc.$state.new) this.ledger.waive(this.ledger.of(disc, 'bandId'));
    else this.ledger.enter(disc, 'bandId', band?.id ?? null);
    return `sets ${this.label(disc)}.${byKey ? 'bandId' : 'band'} = ${band && this.label(band)}`;
  }

  /** Moves a disc from the side of the band. */
  enlist() {
    const [disc, band] = [this.choose(Disc), this.choose(Band)];
    if (!disc || !band?.discs) return;
    const index = band.discs.findIndex((member: Row) => member === disc || (disc.id && member.id === disc.id));
    if (index < 0) band.discs.push(disc);
    else band.discs.splice(index, 1);
    return `${index < 0 ? 'adds' : 'removes'} ${this.label(disc)} in ${this.label(band)}.discs`;
  }

  create() {
    const shape = { title: this.title(), year: this.random.year() };
    const row = (this.last = this.random.chance(70)
      ? new Disc({ ...shape, bandId: null })
      : new Band({ ...shape, discs: [] }));
    this.rows.add(row);
    for (const [field, value] of Object.entries(shape)) this.ledger.enter(row, field, value);
    return `makes ${this.label(row)} ${JSON.stringify(shape)}`;
  }

  fork() {
    const row = this.choose();
    if (!row || row.$state.new) return;
    this.rows.add((this.last = row.fork()));
    return `forks ${this.label(row)} as ${this.label(this.last)}`;
  }

  revert() {
    const row = this.choose();
    if (!row || row.$state.new) return;
    row.revert();
    this.ledger.waive(this.ledger.of(row));
    return `reverts ${this.label(row)}`;
  }

  save() {
    const first = this.choose();
    if (!first) return;
    const rows = this.random.chance(20) ? [first, this.choose(first.constructor)] : [first];
    const options = { scope: this.scope, optimistic: this.random.chance(40) };
    // Of two instances of one row in a batch, the later overwrites the earlier.
    const last = rows.filter((row, index) => !rows.slice(index + 1).some(({ id }) => id && id === row.id));
    const edits = last.flatMap((row) => this.ledger.of(row));
    for (const row of rows) if (!last.includes(row)) this.ledger.waive(this.ledger.of(row));
    const operation = rows[1] ? first.constructor.saveAll(rows, undefined, options) : first.save(undefined, options);
    this.start(operation, () => this.ledger.saved(edits));
    return `saves ${rows.map((row) => this.label(row)).join()}${options.optimistic ? ' optimistically' : ''}`;
  }

  delete() {
    const row = this.choose();
    if (!row || (row.$state.new && !row.$state.saving)) return;
    const name = nameOf(row);
    const options = { scope: this.scope, optimistic: this.random.chance(40) };
    const stored = !row.$state.new;
    this.start(row.delete(options), () => stored && this.ledger.removed(name));
    return `deletes ${this.label(row)}${options.optimistic ? ' optimistically' : ''}`;
  }

  /** Half of the time the row of the last action, since races need two actions on one row. */
  private choose(type?: Class): Row {
    const fits = (row: Row) => row && !row.$state.deleted && (!type || row instanceof type);
    if (!fits(this.last) || this.random.chance(45)) this.last = this.random.pick([...this.rows].filter(fits));
    return this.last;
  }

  private label(row: Row) {
    return `${nameOf(row)}(${[...this.rows].indexOf(row)})`;
  }

  /** No two are alike, so a title tells which write it came from. */
  private title() {
    return `${this.random.pick(['a', 'b', 'c'])}-${this.name}${++this.titles}`;
  }

  private start(operation: PromiseLike<unknown>, done?: () => unknown) {
    this.running++;
    const failed = (error: unknown) =>
      assert(error instanceof QuerierError || error instanceof NotFoundError, error as Error);
    void Promise.resolve(operation.then(done, failed))
      .catch((fault: unknown) => this.faults.push(fault))
      .finally(() => this.running--);
  }
}
