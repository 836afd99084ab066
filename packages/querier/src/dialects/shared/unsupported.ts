import { UnsupportedError, type Field, type Model } from '@rxrepo/data';

/** The error for a path that a server cannot filter or sort by. */
export function unsupported(model: Model.Type, path: readonly Field[], why: string): UnsupportedError {
  return new UnsupportedError(`${model.type}.${path.map(({ name }) => name).join('.')}: ${why}`);
}
