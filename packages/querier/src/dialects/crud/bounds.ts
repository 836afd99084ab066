import type { Dialect } from '@rxrepo/data';
import { entriesOf, isRow } from '../shared/reply.js';
import { Server, type Bounds } from './server.js';
import { isList, uses } from './template.js';

/** How often a read is tried again. Its list and its relations may have different bounds. */
const RETRIES = 5;
/** The sizes to try where a refusal names none. */
const USUAL_CEILINGS = [100, 50, 20, 10];

const ABOUT_PAGE_SIZE =
  /\b(limit|first|last|take|top|(page.?)?size|(items.?)?per.?page|max.?(results|items)|(items|rows|results|records) (per|at))\b/i;
const ABOUT_OTHER_LIMITS = /\b(rate|quota|complexity|cost|depth|time|bytes?|got invalid value)\b/i;
const TOO_LARGE = /\btoo (large|big|high|many)\b|exceed|out of (range|bounds)|\b(maximum|invalid)\b/i;
const ABOUT_POSITION = /\b(page(.?(number|num|no|index))?|offset|skip)\b(?!.?size)/i;
const TOO_SMALL = /\b([01]|zero|one|negative|positive|invalid|range|bounds)\b/i;

/** The texts inside `extensions`, where validators put what a message such as "Bad Request" leaves out. */
function detailsIn(value: unknown): string[] {
  if (typeof value === 'string') return [value];
  if (isList(value)) return value.flatMap(detailsIn);
  return Object.entries(isRow(value) ? value : {}).flatMap(([key, inner]) =>
    /stack/i.test(key) ? [] : detailsIn(inner),
  );
}

/** The page size below `ceiling` to try next, if some texts refuse a size. */
function ceilingIn(texts: readonly string[], ceiling: number): number | undefined {
  const refusals = texts.filter((text) => ABOUT_PAGE_SIZE.test(text) && !ABOUT_OTHER_LIMITS.test(text));
  const named = refusals
    .flatMap((text) => text.match(/\b\d+\b/g) ?? [])
    .map(Number)
    .filter((size) => size > 1 && size < ceiling);
  if (named.length) return Math.min(...named);
  return refusals.some((text) => TOO_LARGE.test(text)) ? USUAL_CEILINGS.find((size) => size < ceiling) : undefined;
}

/** The narrower bounds that an error shows, if it does. */
function boundsIn(error: unknown, { config, bounds }: Server): Bounds | undefined {
  const errors = entriesOf(error);
  const texts = errors.flatMap(({ message, extensions }) => [message, ...detailsIn(extensions)]);
  const ceiling = ceilingIn(texts, bounds.ceiling);
  if (ceiling !== undefined) return { ...bounds, ceiling };
  const mayHaveAskedForZero = !bounds.refusesPage0 && uses(config, 'page01');
  const refusesZero = (text: string): boolean =>
    ABOUT_POSITION.test(text) && TOO_SMALL.test(text) && !ABOUT_OTHER_LIMITS.test(text);
  return mayHaveAskedForZero && texts.some(refusesZero) ? { ...bounds, refusesPage0: true } : undefined;
}

/** Runs a read, and again if the server refuses the size of a page, or the page number 0. */
export function* withinBounds<Result>(
  server: Server,
  read: (server: Server) => Dialect.Steps<Result>,
  retries = RETRIES,
): Dialect.Steps<Result> {
  try {
    return yield* read(server);
  } catch (error) {
    const bounds = retries ? boundsIn(error, server) : undefined;
    if (!bounds) throw error;
    return yield* withinBounds(new Server(server.config, bounds), read, retries - 1);
  }
}
