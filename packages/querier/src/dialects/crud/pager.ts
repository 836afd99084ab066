import { DecodeError, LimitError, type Model } from '@rxrepo/data';
import { keyText } from '../shared/keys.js';
import { isRow } from '../shared/reply.js';
import { ROUND_SIZES, type Listing, type Slice } from './listing.js';
import { PageNumbers } from './page-numbers.js';
import { joinPaths } from './path.js';
import { misfit } from './root.js';
import type { Values } from './template.js';

/** Rows per request. Servers that refuse large pages mostly draw the line here. */
const PAGE_SIZE = 100;
/** The first guess at the length of a list that takes a limit, but cannot page. */
const FIRST_GUESS = 1000;
/** The largest `Int` of GraphQL. */
const MAX_INT = 2 ** 31 - 1;
/** How many pages in a row may be empty before the list counts as endless. */
const MAX_EMPTY_PAGES = 1000;

/** The rows that are wanted of a list. */
export interface Window {
  readonly offset?: number;
  readonly limit?: number | undefined;
  /** The cursor at `offset`. */
  readonly after?: string | undefined;
  /** Whether the caller must learn if rows follow. */
  readonly peek?: boolean;
  /** Whether a total will tell that. */
  readonly counted?: boolean;
}

/** The longest page that a list has given. A cap holds for all its pages, so a shorter one did not meet it. */
export interface Longest {
  length: number;
}

/** Decides which pages of a list to ask for, and collects their rows. It does no I/O, so that many can share a request. */
export class Pager {
  /** The number of rows on all pages, if it is known. */
  total: number | undefined;
  readonly #listing: Listing;
  readonly #model: Model.Type;
  readonly #longest: Longest;
  readonly #offset: number;
  readonly #limit: number;
  readonly #peek: boolean;
  /** 1 if only a row beyond the window can show that rows follow. */
  readonly #extra: number;
  readonly #max: number;

  /** The rows from `offset` on, which may be more than were wanted. */
  #rows: unknown[] = [];
  readonly #keys = new Set<string>();
  /** For each number of `#rows`, the last cursor before the next row, and how many rows lie between the two. */
  readonly #cursors = new Map<number, readonly [cursor: unknown, skip: number]>();
  /** The position of the next row to fetch. */
  #position: number;
  #after: unknown;
  /** What the server's last reply said about rows beyond it, if anything. */
  #more: boolean | undefined;
  /** The length of the last page, if that was less than asked for. */
  #short = Infinity;
  /** The pages so far, by cursor or by their rows, to notice a server that does not move on. */
  readonly #visited = new Set<string>();
  #emptyPages = 0;
  /** Whether a token came with a short page, as from a server that filters after it has applied the limit. */
  #isSparse = false;

  readonly #numbers: PageNumbers | undefined;
  /** The limit for a list that cannot page. */
  #guess: number;

  constructor(listing: Listing, model: Model.Type, window: Window = {}, longest: Longest = { length: 0 }) {
    const { paging, config, hasRowCursors } = listing;
    const { offset = 0, limit = Infinity, after, peek = false, counted = false } = window;
    this.#listing = listing;
    this.#model = model;
    this.#longest = longest;
    this.#offset = offset;
    this.#limit = limit;
    this.#peek = peek;
    this.#extra = Number(peek && !counted && config.more === undefined && (paging !== 'cursor' || hasRowCursors));
    this.#max = config.max ?? (paging === 'none' ? MAX_INT : PAGE_SIZE);
    const [cursor, skip = 0] = paging === 'cursor' && after ? (JSON.parse(after) as [unknown, number]) : [];
    const jumps = paging === 'page' || listing.takes('offset') || cursor !== undefined;
    this.#after = cursor;
    this.#position = jumps ? Math.min(offset - skip, MAX_INT - 1) : 0;
    this.#guess = Math.min(limit === Infinity ? (config.max ?? FIRST_GUESS) : this.#wanted, this.#max);
    if (paging === 'page') this.#numbers = new PageNumbers(listing, Math.min(offset ? limit : this.#wanted, this.#max));
  }

  /** Whether no further page is needed. */
  get done(): boolean {
    return this.#ended || this.#rows.length >= this.#limit + Number(this.#peek && this.#more === undefined);
  }

  /** The rows that were wanted. */
  get rows(): readonly unknown[] {
    return this.#rows.slice(0, this.#limit);
  }

  get hasMore(): boolean {
    return this.#rows.length > this.#limit || !this.#ended;
  }

  /** The position after `rows`, if the server gave it. */
  get cursor(): string | undefined {
    const position = this.#cursors.get(Math.min(this.#rows.length, this.#limit));
    return position?.[0] == null ? undefined : JSON.stringify(position);
  }

  /** The placeholders for the next request. */
  values(): Values {
    return {
      ...this.#numbers?.values(this.#position),
      limit: this.#asked,
      offset: this.#after === undefined ? this.#position : undefined,
      after: this.#after,
    };
  }

  /** Takes the reply to the request that `values` described. */
  take(reply: Slice): void {
    const slice = this.#mayCountPage(reply) ? { ...reply, total: undefined } : reply;
    this.total = slice.total;
    const { paging } = this.#listing;
    if (paging === 'none') this.#takeOnly(slice);
    else if (this.#numbers) this.#takeNumbered(slice, this.#numbers);
    else if (paging === 'cursor') this.#takeAfterCursor(slice);
    else this.#add(slice, this.#position, this.#asked);
  }

  /** Whether a reply's total may be the length of its page, as a field named just `count` sometimes is. */
  #mayCountPage({ rows, total }: Slice): boolean {
    const { paging, config } = this.#listing;
    if (paging === 'none' || total !== rows.length || /total/i.test(config.total ?? 'total')) return false;
    return this.#position > 0 || total === this.#asked || ROUND_SIZES.includes(total);
  }

  get #ended(): boolean {
    return this.#more === undefined ? this.#short < this.#longest.length : !this.#more;
  }

  /** How many rows are still to be fetched, those before `offset` included. */
  get #wanted(): number {
    const before = Math.max(this.#offset - this.#position, 0);
    return Math.max(before + this.#limit + this.#extra - this.#rows.length, 1);
  }

  get #asked(): number {
    if (this.#listing.paging === 'none') return this.#guess;
    return this.#numbers?.size ?? (this.#isSparse ? this.#max : Math.min(this.#wanted, this.#max));
  }

  /** Adds a page whose first row has the position `start`. */
  #add({ rows, more, total, cursors }: Slice, start: number, asked: number, token?: unknown): void {
    const { hasRowCursors, paging } = this.#listing;
    const keys = this.#keysOf(rows);
    if (token !== undefined) this.#visit(JSON.stringify(token));
    else if (keys.some(Boolean)) this.#visit(keys.join());
    for (const [index, row] of rows.entries()) {
      // A row that another client's insert has pushed onto the next page comes twice.
      if (start + index < this.#offset || this.#keys.has(keys[index]!)) continue;
      this.#rows.push(row);
      this.#cursors.set(this.#rows.length, hasRowCursors ? [cursors[index], 0] : [this.#after, index + 1]);
    }
    for (const key of keys) if (key) this.#keys.add(key);
    const end = start + rows.length;
    this.#position = paging === 'page' ? Math.max(end, this.#offset) : end;
    this.#short = rows.length < asked || !this.#listing.takes('limit') ? rows.length : Infinity;
    this.#longest.length = Math.max(this.#longest.length, rows.length);
    if (!rows.length && more && token === undefined) throw this.#stuck();
    this.#more = more ?? (!rows.length ? false : total === undefined ? undefined : end < total);
  }

  #takeAfterCursor(slice: Slice): void {
    const { hasRowCursors, at, config } = this.#listing;
    const last = slice.cursors.at(-1);
    const cursor = last === '' || last === null ? undefined : last;
    // Rows may have come or gone before a cursor from an earlier read, so a total says nothing of what follows it.
    const isExact = this.#position === this.#keys.size;
    const counted = isExact && slice.total !== undefined && this.#position + slice.rows.length >= slice.total;
    const more = slice.more ?? (counted ? false : hasRowCursors ? undefined : cursor !== undefined);
    if (cursor === undefined && (more ?? slice.rows.length)) {
      throw misfit(this.#listing, 'cursor', joinPaths(at, config.cursor));
    }
    this.#emptyPages = slice.rows.length ? 0 : this.#emptyPages + 1;
    if (this.#emptyPages > MAX_EMPTY_PAGES) throw this.#stuck();
    const total = isExact ? slice.total : undefined;
    const asked = this.#asked;
    this.#add({ ...slice, more, total }, this.#position, asked, more === false ? undefined : cursor);
    if (this.#position >= this.#offset) this.#cursors.set(this.#rows.length, [cursor, 0]);
    const isToken = more === true && slice.more === undefined && total === undefined;
    this.#isSparse ||= more === true && slice.rows.length < (isToken ? asked : 1);
    // On such a server a token only says that rows are left to look at.
    if (this.#isSparse && isToken) [this.#more, this.#short] = [undefined, Infinity];
    this.#after = cursor;
  }

  #takeNumbered(slice: Slice, numbers: PageNumbers): void {
    const asked = numbers.size;
    const page = numbers.locate(slice, this.#keysOf(slice.rows), this.#position);
    this.#longest.length = Math.max(this.#longest.length, slice.rows.length);
    if (!page) return;
    // Some servers answer a page past the end with their last one.
    const isPastEnd = page.start > 0 && page.start >= (page.slice.total ?? Infinity);
    this.#add(isPastEnd ? { ...page.slice, rows: [], more: false } : page.slice, page.start, asked);
  }

  /** A list that cannot page is asked again with a higher limit, or else is whole or an error. */
  #takeOnly(slice: Slice): void {
    const { rows, total } = slice;
    const limited = this.#listing.takes('limit');
    const isFull = rows.length >= (limited ? this.#guess : this.#max);
    const { hasRowCursors, config, subject, key } = this.#listing;
    const hasToken = config.cursor !== undefined && !hasRowCursors && !!slice.cursors[0];
    this.#rows = rows.slice(this.#offset);
    this.#more = slice.more ?? (total === undefined ? isFull || hasToken : rows.length < total);
    if (!this.#more && !limited) this.total ??= rows.length;
    if (this.done) return;
    if (!limited || !isFull || this.#guess >= this.#max) {
      throw new LimitError(
        `${subject}: the server stops after ${rows.length} rows, and cannot be asked for the rest. See \`${key}.args\` in the config of crud().`,
      );
    }
    this.#guess = Math.min(this.#guess * 10, this.#max);
  }

  /** The identifier of each row as text, or `''` if it has none. */
  #keysOf(rows: readonly unknown[]): string[] {
    return rows.map((row) => (isRow(row) && this.#model.keyFields.length ? keyText(this.#model, row) : ''));
  }

  #visit(page: string): void {
    if (this.#visited.has(page)) throw this.#stuck();
    this.#visited.add(page);
  }

  #stuck(): DecodeError {
    const { subject, at, key } = this.#listing;
    return new DecodeError(
      `${subject}: the pages of ${at} do not move on. See \`${key}.args\` in the config of crud().`,
    );
  }
}
