import { DecodeError, type Dialect, type Model } from '@rxrepo/data';
import { idOf, invoke, isRow } from './invoke.js';
import type { Provider } from './provider.js';

/** One reply of `findAll`. */
interface Reply {
  readonly rows: readonly Dialect.Row[];
  /** Where the matches end: `Infinity` if it is only known that more follow. */
  readonly total: number;
  readonly counted: boolean;
}

/** Calls `findAll` for the page that starts at `start`. */
function* fetchPage(model: Model.Type, filter: Provider.Filter, start: number): Dialect.Steps<Reply> {
  const reply = yield* invoke(model, 'findAll', filter);
  const { result: rows, total, hasMore } = isRow(reply) ? reply : ({ result: reply } as Dialect.Row);
  if (Array.isArray(rows) && rows.every(isRow)) {
    if (rows === reply) return { rows, total: start + rows.length, counted: true };
    if (Number.isInteger(total) && (total as number) >= 0) return { rows, total: total as number, counted: true };
    if (total == null && typeof hasMore === 'boolean') {
      return { rows, total: hasMore ? Infinity : start + rows.length, counted: false };
    }
  }
  throw new DecodeError(
    `${model.type}: the provider's findAll must give an array of rows or { result, total }, or { result, hasMore }.`,
  );
}

/** Calls `findAll`, and again page by page if its `total` or `hasMore` shows that the back end held rows back. */
export function* findAll(request: Dialect.FindAll): Dialect.Steps<Dialect.Page> {
  const { model, offset, limit = Infinity, count } = request;
  const filter = { ...request.filter, ...(count === false && { count }) };
  let page = yield* fetchPage(model, { ...filter }, offset);
  const answer = (rows: readonly Dialect.Row[]): Dialect.Page =>
    page.counted ? { rows, total: page.total } : { rows, hasMore: offset + rows.length < page.total };
  const end = (): number => Math.min(offset + limit, page.total);
  const wanted = Math.max(end() - offset, 0);
  // A back end that counts pages by its cap starts elsewhere, which shows when it gives rows past the end.
  if (offset ? page.rows.length === wanted : page.rows.length >= wanted) return answer(page.rows);

  // The length of the short page is the back end's cap, and so a size at which it counts pages as we do.
  const size = page.rows.length || 1;
  const rows = new Map<string, Dialect.Row>();
  for (let index = Math.floor(offset / size); Math.max(index * size, offset) < end(); index++) {
    const start = index * size;
    if (index || offset) page = yield* fetchPage(model, { ...filter, page: index, size }, start);
    const known = rows.size;
    for (const row of page.rows.slice(Math.max(offset - start, 0), offset + limit - start)) {
      rows.set(JSON.stringify([idOf(model, row)].flat().map(String)), row);
    }
    if (Math.max(start, offset) < end() && (rows.size === known || page.rows.length < Math.min(size, end() - start))) {
      const promised = page.counted ? `counts ${page.total} rows` : 'has more rows';
      throw new DecodeError(
        `${model.type}: the provider's findAll ${promised} but stops after ${offset + rows.size}. ` +
          'It must apply page and size.',
      );
    }
  }
  return answer([...rows.values()]);
}
