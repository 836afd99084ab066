import type { QueryFunction } from '@rxrepo/data';

/** What `defineQuery` or `defineMutation` returns. */
export type Described = Pick<QueryFunction<never, never>, 'type' | 'field' | 'params' | 'request' | 'steps'>;

function isFunction(value: unknown): value is Described {
  if (typeof value !== 'function') return false;
  const { request, steps, field } = value as Partial<Described>;
  return typeof request === 'function' && typeof steps === 'function' && typeof field === 'string';
}

/** The functions among the exports of a file, by name. */
export function functionsIn(exports: Readonly<Record<string, unknown>>): Map<string, Described> {
  return new Map(Object.entries(exports).filter((entry): entry is [string, Described] => isFunction(entry[1])));
}
