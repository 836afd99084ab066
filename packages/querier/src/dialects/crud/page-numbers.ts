import type { Listing, Slice } from './listing.js';
import type { Values } from './template.js';

/** A page, and the position of its first row. */
export interface Located {
  readonly slice: Slice;
  readonly start: number;
}

/**
 * Finds the position of numbered pages. A server that caps the size may number its pages by the cap, so only the first
 * page or a full one is surely where it seems.
 */
export class PageNumbers {
  /** The rows per page. */
  size: number;
  readonly #listing: Listing;
  /** Whether the server is known to number its pages by `size`. */
  #sizeHolds = false;
  /** A short page, until the first page shows whether it is the last or was capped. */
  #held: Located | undefined;
  /** The number of the first page, once it is known. Only `$page` and `$page01` leave it open. */
  #firstNumber: number | undefined;
  #firstKeys: ReadonlySet<string> | undefined;

  constructor(listing: Listing, size: number) {
    this.#listing = listing;
    this.size = size;
    if (!listing.takes('page') && !listing.takes('page01')) this.#firstNumber = listing.takes('page1') ? 1 : 0;
  }

  /** The placeholders of the next request on the way to the row at `position`. */
  values(position: number): Values {
    const index = this.#index(position);
    const number = index + (this.#firstNumber ?? 0);
    return { page0: index, page1: index + 1, page01: number, page: index ? number : undefined };
  }

  /** Takes the reply to that request, and gives the page to use, if there is one yet. */
  locate(slice: Slice, keys: readonly string[], position: number): Located | undefined {
    const index = this.#index(position);
    const start = index * this.size;
    const { length } = slice.rows;
    if (this.#firstNumber === undefined && !index && this.#listing.takes('page01')) {
      // A server that counts from 1 may answer page 0 with nothing.
      if (!length) this.#firstNumber = 1;
      if (this.#firstNumber) return undefined;
    }
    if (this.#firstNumber === undefined && index) {
      const repeated = keys.filter((key) => this.#firstKeys!.has(key));
      this.#firstNumber = repeated.length * 2 > length ? 1 : 0;
      if (this.#firstNumber) return undefined;
    }
    if (!index) {
      const held = length === this.size ? this.#held : undefined;
      this.size = length || this.size;
      this.#sizeHolds = true;
      this.#firstKeys = new Set(keys);
      this.#held = undefined;
      return held ?? { slice, start };
    }
    const isLast = !length || (slice.more === false && slice.total === start + length);
    this.#sizeHolds ||= length === this.size;
    if (this.#sizeHolds || isLast) return { slice, start };
    this.#held = { slice, start };
    return undefined;
  }

  /** The page to ask for, counted from 0. */
  #index(position: number): number {
    const index = Math.floor(position / this.size);
    if (this.#firstNumber === undefined) return this.#firstKeys ? Math.min(index, 1) : 0;
    return !this.#sizeHolds && (this.#held || !this.#listing.takes('limit')) ? 0 : index;
  }
}
