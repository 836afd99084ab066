import { DecodeError, type Dialect } from '@rxrepo/data';
import { idOf, invoke, isRow } from './invoke.js';
import type { Provider } from './provider.js';

function* fetchPage(
  { model, offset }: Dialect.FindAll,
  filter: Provider.Filter,
): Dialect.Steps<Dialect.Page & { total: number }> {
  const reply = yield* invoke(model, 'findAll', filter);
  const { result, total } = isRow(reply) ? reply : { result: reply, total: offset + (reply as unknown[])?.length };
  if (Array.isArray(result) && result.every(isRow) && Number.isInteger(total) && (total as number) >= 0) {
    return { rows: result, total: total as number };
  }
  throw new DecodeError(`${model.type}: the provider's findAll must give an array of rows or { result, total }.`);
}

/** Calls `findAll`, and again page by page if its `total` shows that the back end held rows back. */
export function* findAll(request: Dialect.FindAll): Dialect.Steps<Dialect.Page> {
  const { model, filter, offset, limit = Infinity } = request;
  let page = yield* fetchPage(request, { ...filter });
  const end = (): number => Math.min(offset + limit, page.total);
  const wanted = Math.max(end() - offset, 0);
  // A back end that counts pages by its cap starts elsewhere, which shows when it gives rows past the end.
  if (offset ? page.rows.length === wanted : page.rows.length >= wanted) return page;

  // The length of the short page is the back end's cap, and so a size at which it counts pages as we do.
  const size = page.rows.length || 1;
  const rows = new Map<string, Dialect.Row>();
  for (let index = Math.floor(offset / size); Math.max(index * size, offset) < end(); index++) {
    if (index || offset) page = yield* fetchPage(request, { ...filter, page: index, size });
    const start = index * size;
    const known = rows.size;
    for (const row of page.rows.slice(Math.max(offset - start, 0), offset + limit - start)) {
      rows.set(JSON.stringify([idOf(model, row)].flat().map(String)), row);
    }
    if (Math.max(start, offset) < end() && (rows.size === known || page.rows.length < Math.min(size, end() - start))) {
      throw new DecodeError(
        `${model.type}: the provider's findAll counts ${page.total} rows but stops after ${offset + rows.size}. ` +
          'It must apply page and size.',
      );
    }
  }
  return { rows: [...rows.values()], total: page.total };
}
