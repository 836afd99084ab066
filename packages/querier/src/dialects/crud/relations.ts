import { LimitError, type Dialect, type Model } from '@rxrepo/data';
import { keyParts, keyText } from '../shared/keys.js';
import type { Selected } from '../shared/print.js';
import { isRow } from '../shared/reply.js';
import { ifSupported, ListRead } from './list.js';
import type { Listing } from './listing.js';
import { LookUp } from './look-up.js';
import { Pager, type Longest } from './pager.js';
import { isWindow } from './paging-arguments.js';
import { operationOn } from './root.js';
import { givenIn, isManyRelation, keysOf, listingOf, Printer } from './selection.js';
import type { Server } from './server.js';
import { isList } from './template.js';

/** How many relations one request continues. Servers limit the cost of a query. */
const PER_REQUEST = 20;

/** What all rows have in common for one selected `many`. */
interface Relation {
  readonly owner: Model.Type;
  readonly selected: Selected;
  readonly listing: Listing;
  readonly longest: Longest;
}

/** The `many` of one row, while its members arrive. */
interface OpenList {
  readonly relation: Relation;
  readonly parent: Dialect.Row;
  pager: Pager;
  detour?: Detour;
}

/** The way to the members of a relation that is or may be cut: the target's own list, filtered by the row. */
interface Detour {
  readonly read: ListRead;
  /** What the relation itself gave. */
  readonly direct: Pager;
  /** Why that is not all, if this is sure. */
  readonly failure: LimitError | undefined;
}

function hasMany(selection: Dialect.Selection = []): boolean {
  return selection.some(({ field, selection: inner }) => isManyRelation(field) || hasMany(inner));
}

function cut({ relation: { listing }, pager }: OpenList, why: string): LimitError {
  return new LimitError(`${listing.subject}: the server may have more than ${pager.rows.length} members, but ${why}.`);
}

/** Turns each `many` in some rows into a plain array, and follows it to its end. It enters its row only when whole. */
export class Relations {
  readonly #server: Server;
  readonly #relations = new Map<Selected, Relation>();
  #open: OpenList[] = [];

  constructor(server: Server) {
    this.#server = server;
  }

  /** A row or a list of rows in wire form, which `finish` completes. The reply is left alone. */
  unwrap<Value>(owner: Model.Type | undefined, selection: Dialect.Selection, value: Value): Value {
    return hasMany(selection) ? (this.#copy(owner, selection, value) as Value) : value;
  }

  /** Fetches the missing members. */
  *finish(): Dialect.Steps<void> {
    for (this.#closeWhole(); this.#open.length; this.#closeWhole()) {
      const [head] = this.#open as [OpenList];
      if (head.detour) {
        yield* this.#follow(head, head.detour);
        continue;
      }
      const lookUp = new LookUp(this.#server, head.relation.owner);
      if (!head.relation.owner.keyFields.length || !lookUp.reaches(head.parent)) {
        throw cut(head, `the config of crud() has no \`find\` for ${head.relation.owner.type} to ask for them`);
      }
      if (lookUp.route(head.parent)) yield* this.#continueSeveral(lookUp, head.relation);
      else this.#take(head, yield* lookUp.byId(head.parent, (printer) => this.#nextPage(printer, head)));
    }
  }

  *#follow(list: OpenList, { read, direct, failure }: Detour): Dialect.Steps<void> {
    const { field, selection } = list.relation.selected;
    while (!list.pager.done) {
      yield* read.fetch('findMembers', list.pager, (printer) => printer.fields(field.target, selection!));
    }
    const keysIn = ({ rows }: Pager): string[] => rows.filter(isRow).map((row) => keyText(field.target!, row));
    const listed = new Set(keysIn(list.pager));
    if (keysIn(direct).every((key) => listed.has(key))) return;
    // The list hides some rows, as by a default of its own, so it cannot stand for the relation.
    if (failure) throw failure;
    list.pager = direct;
  }

  *#continueSeveral(lookUp: LookUp, relation: Relation): Dialect.Steps<void> {
    const operation = operationOn('query', 'findMembers', relation.owner);
    const printer = new Printer(this.#server, operation);
    const lists = this.#open.filter((list) => list.relation === relation && !list.detour).slice(0, PER_REQUEST);
    const finders = lists.map((list) => lookUp.route(list.parent)!(operation, this.#nextPage(printer, list)));
    const data = yield operation.step();
    for (const [index, list] of lists.entries()) this.#take(list, finders[index]!(data));
  }

  #nextPage(printer: Printer, { relation: { owner, listing, selected }, pager }: OpenList): string {
    return `${printer.fields(owner, keysOf(owner))} ${printer.many(listing, selected, pager.values())}`;
  }

  #take(list: OpenList, parent: Dialect.Row | null): void {
    if (!parent) throw cut(list, 'their row could not be read again');
    this.#add(list, parent[list.relation.selected.field.wire]);
  }

  /** Takes a page of members, and turns to the target's list if the relation is or may be cut. */
  #add(list: OpenList, page: unknown): void {
    try {
      list.pager.take(list.relation.listing.read(page));
    } catch (error) {
      if (error instanceof LimitError && this.#startDetour(list, error)) return;
      throw error;
    }
    if (list.pager.done && list.relation.listing.mayBeCutAt(list.pager.rows.length)) this.#startDetour(list);
  }

  #startDetour(list: OpenList, failure?: LimitError): boolean {
    const { owner, selected } = list.relation;
    const { target: model, inverse } = selected.field;
    // The list does not know the arguments of the relation.
    if (inverse?.kind !== 'one' || selected.args || owner.keyFields.length !== 1) return false;
    const [key, value] = keyParts(owner, list.parent)[0]!;
    const condition = { kind: 'test', path: [inverse, key], operator: 'eq', value } as const;
    const read = ifSupported(() => new ListRead(this.#server, { model: model!, condition, count: false }));
    if (!read || read.listing.paging === 'none') return false;
    list.detour = { read, direct: list.pager, failure };
    list.pager = read.pager(false);
    return true;
  }

  #copy(owner: Model.Type | undefined, selection: Dialect.Selection, value: unknown): unknown {
    if (isList(value)) return value.map((item) => this.#copy(owner, selection, item));
    if (!isRow(value)) return value;
    const copy = { ...value };
    for (const selected of selection) {
      const { field, selection: inner } = selected;
      const member = copy[field.wire];
      if (member == null || !inner) continue;
      if (owner && isManyRelation(field)) this.#start(this.#relationOf(owner, selected), copy, member);
      else copy[field.wire] = this.unwrap(field.target, inner, member);
    }
    return copy;
  }

  #relationOf(owner: Model.Type, selected: Selected): Relation {
    const known = this.#relations.get(selected);
    if (known) return known;
    const relation = {
      owner,
      selected,
      listing: listingOf(this.#server, owner, selected.field),
      longest: { length: 0 },
    };
    this.#relations.set(selected, relation);
    return relation;
  }

  #start(relation: Relation, parent: Dialect.Row, value: unknown): void {
    const { listing, selected, longest } = relation;
    if (isWindow(listing, givenIn(selected))) return this.#enter(selected, parent, listing.read(value).rows);
    const list = { relation, parent, pager: new Pager(listing, selected.field.target!, {}, longest) };
    this.#add(list, value);
    parent[selected.field.wire] = undefined;
    this.#open.push(list);
  }

  /** Whole lists open those inside their members, which may be whole too. */
  #closeWhole(): void {
    for (;;) {
      const whole = this.#open.filter(({ pager }) => pager.done);
      if (!whole.length) return;
      this.#open = this.#open.filter(({ pager }) => !pager.done);
      for (const { relation, parent, pager } of whole) this.#enter(relation.selected, parent, pager.rows);
    }
  }

  #enter({ field, selection }: Selected, parent: Dialect.Row, rows: readonly unknown[]): void {
    parent[field.wire] = this.unwrap(field.target, selection!, rows);
  }
}

/** A row or a list of rows in wire form, with every `many` whole. */
export function* complete<Value>(
  server: Server,
  model: Model.Type | undefined,
  selection: Dialect.Selection,
  value: Value,
): Dialect.Steps<Value> {
  const relations = new Relations(server);
  const unwrapped = relations.unwrap(model, selection, value);
  yield* relations.finish();
  return unwrapped;
}
