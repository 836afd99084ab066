import { QuerierError, type Dialect } from '@rxrepo/data';
import { Server } from './server.js';

/** How often a read is tried again. Its list and its relations may have different ceilings. */
const RETRIES = 3;

const ABOUT_PAGE_SIZE = /\b(limit|first|take|top|(page.?)?size|per.?page)\b/i;
const ABOUT_OTHER_LIMITS = /\b(rate|quota|complexity|cost|depth|time|bytes?|got invalid value)\b/i;

/** The page size below `ceiling` that an error names as the largest, if it is such an error. */
function ceilingIn(error: unknown, ceiling: number): number | undefined {
  const errors = (error instanceof QuerierError && error.errors) || [];
  const sizes = errors
    .filter(({ message }) => ABOUT_PAGE_SIZE.test(message) && !ABOUT_OTHER_LIMITS.test(message))
    .flatMap(({ message }) => message.match(/\b\d+\b/g) ?? [])
    .map(Number)
    .filter((size) => size > 1 && size < ceiling);
  return sizes.length ? Math.min(...sizes) : undefined;
}

/** Runs a read, and again with smaller pages if the server refuses their size and says what it allows. */
export function* withinCeiling<Result>(
  server: Server,
  read: (server: Server) => Dialect.Steps<Result>,
  retries = RETRIES,
): Dialect.Steps<Result> {
  try {
    return yield* read(server);
  } catch (error) {
    const ceiling = retries ? ceilingIn(error, server.ceiling) : undefined;
    if (ceiling === undefined) throw error;
    return yield* withinCeiling(new Server(server.config, ceiling), read, retries - 1);
  }
}
