import { isRow } from '../shared/reply.js';
import type { Place } from './arguments.js';
import type { CrudConfig } from './config.js';
import { joinPaths, OtherType, Path } from './path.js';
import { misfit } from './root.js';
import { isList, uses } from './template.js';

/** The sizes at which servers mostly cut a list. */
export const ROUND_SIZES = [10, 20, 25, 30, 40, 50, 100, 200, 250, 500];

/** What one reply holds of a list. */
export interface Slice {
  readonly rows: readonly unknown[];
  readonly total?: number | undefined;
  readonly more?: boolean | undefined;
  /** The position after each row, or only after the last. */
  readonly cursors: readonly unknown[];
}

/** The shape of a list of rows: what to select, how to read it, and how it pages. */
export class Listing implements Place {
  readonly subject: string;
  readonly key: string;
  /** How it reaches rows beyond the first reply. */
  readonly paging: 'cursor' | 'offset' | 'page' | 'none';
  /** Whether each row has a cursor, as opposed to a token for the whole page. */
  readonly hasRowCursors: boolean;
  readonly #rows: Path;
  readonly #parts: Partial<Record<'total' | 'more' | 'cursor', Path>> = {};

  /** @param at - The fields that lead to it, for messages. */
  constructor(
    place: Place,
    readonly at: string,
    readonly config: CrudConfig.Members,
  ) {
    ({ subject: this.subject, key: this.key } = place);
    const { rows = '', cursor } = config;
    const byNumber = ['page', 'page0', 'page1', 'page01'].some((name) => this.takes(name)) ? 'page' : 'none';
    this.paging = this.takes('after') ? 'cursor' : this.takes('offset') ? 'offset' : byNumber;
    this.#rows = new Path(rows);
    for (const part of ['total', 'more', 'cursor'] as const) {
      if (config[part] !== undefined) this.#parts[part] = new Path(config[part]);
    }
    const list = rows.replace(/(\.node)?(\.\(\w+\))?$/, '');
    this.hasRowCursors = cursor !== undefined && (!list || cursor.startsWith(`${list}.`));
  }

  /** Whether its arguments use a placeholder. */
  takes(name: string): boolean {
    return uses(this.config.args, name);
  }

  /** Whether it cannot page or show its end, and a reply of this length has stopped where servers like to cut. */
  mayBeCutAt(length: number): boolean {
    const { total, more, max, defaultLimit } = this.config;
    if (this.paging !== 'none' || !this.takes('limit') || (total ?? more ?? max) !== undefined) return false;
    return length === defaultLimit || (length > (defaultLimit ?? 0) && ROUND_SIZES.includes(length));
  }

  /** Its selection around that of a row. Both are without braces. */
  select(inner: string): string {
    return [this.#rows.select(inner), ...Object.values(this.#parts).map((path) => path.select())].join(' ');
  }

  read(value: unknown): Slice {
    const check = (path: Path | undefined, what: string, fits: (found: unknown) => boolean): unknown => {
      const found = path?.read(value);
      if (!path || found === null) return undefined;
      if (fits(found)) return found;
      throw misfit(this, what, joinPaths(this.at, path.text));
    };
    if (value === null && this.#rows.text) throw misfit(this, 'object', this.at);
    const isEntry = (row: unknown): boolean => row == null || (isRow(row) && !(row instanceof OtherType));
    const rows = check(this.#rows, 'list of rows', (found) => isList(found) && found.every(isEntry));
    const cursor = check(this.#parts.cursor, 'cursor', (found) => found !== undefined);
    const total = check(this.#parts.total, 'count', isCount);
    return {
      rows: (rows ?? []) as unknown[],
      total: total === undefined ? undefined : Number(total),
      more: check(this.#parts.more, 'Boolean', (found) => typeof found === 'boolean') as boolean | undefined,
      cursors: this.hasRowCursors && isList(cursor) ? cursor : [cursor],
    };
  }
}

/** Whether a value is a number of rows. A `BigInt` scalar gives it as text. */
export function isCount(value: unknown): boolean {
  return (typeof value === 'number' || typeof value === 'string') && /^\d+$/.test(String(value));
}
