import { QuerierError } from '@rxrepo/data';
import type { Call } from './call.js';
import type { HttpQuerierOptions } from './options.js';

type Signs = Pick<HttpQuerierOptions, 'dialect' | 'isUnauthorized'>;

/** The codes of Hasura and of Apollo Server. */
const codes: readonly unknown[] = ['invalid-jwt', 'UNAUTHENTICATED'];

/** Whether the server's answer says that the login has expired. */
export function isUnauthorized(error: QuerierError, options: Signs): boolean {
  if (error.status === 401 || error.errors?.some(({ extensions }) => codes.includes(extensions?.code))) return true;
  return !!(options.isUnauthorized?.(error) || options.dialect?.isUnauthorized?.(error));
}

/** Whether a refusal shows that no field of a mutation ran. `data` is that of the reply, whatever its status. */
export function ranNothing(
  { outline }: Call,
  { kind, status, errors = [] }: QuerierError,
  data: unknown,
  signs: Signs,
): boolean {
  const results = Object.entries(data ?? {}).filter(([key]) => key !== '__typename');
  const paths = errors.flatMap(({ path }) => (path?.length ? [path] : []));
  // An error below a root field comes after the write, even if its null has replaced the whole result.
  if (results.some(([, value]) => value !== null) || paths.some((path) => path.length > 1)) return false;
  if (!paths.length) return status === 401 || (kind !== 'network' && !results.length);

  // A field that failed for another reason may have written first.
  const isLogin = (entry: QuerierError.Entry): boolean =>
    isUnauthorized(new QuerierError(entry.message, { kind, status, errors: [entry] }), signs);
  if (!errors.every((entry) => !entry.path?.length || isLogin(entry))) return false;

  const refused = new Set(paths.map(([key]) => key));
  // A null without an error is the result of a field that ran.
  if (data) return results.every(([key]) => refused.has(key));

  // The failure of a non-null field erases the results of the others. Only its later aliases surely shared its fate.
  const refusedNames = new Set<string>();
  for (const { key, name } of outline?.fields ?? []) {
    if (refused.has(key)) refusedNames.add(name);
    else if (!refusedNames.has(name) && name !== '__typename') return false;
  }
  return refusedNames.size > 0;
}
