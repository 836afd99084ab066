import { LimitError, ValidationError } from '@rxrepo/data';

const MAX_DEPTH = 256;

/** Rejects the input at `path`. The message never quotes a value, since it may end up in a log. */
export function refuse(path: string, message: string, code = 'type'): never {
  throw new ValidationError(`${path}: ${message}`, [{ path, code, message }]);
}

/** Stops a value that is cyclic, or deep enough to overflow the stack. */
export function checkDepth(path: string, depth: number): void {
  if (depth <= MAX_DEPTH) return;
  const start = path.split('.', 3).join('.');
  throw new LimitError(`${start}: the value is cyclic or nested more than ${MAX_DEPTH} levels deep. Flatten it.`);
}
