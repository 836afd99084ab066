import { ValidationError } from '@rxrepo/data';
import type { Call } from './call.js';

function refusal({ subject }: Call, message: string): ValidationError {
  return new ValidationError(`${subject}: ${message}`, [{ path: '', code: 'type', message }]);
}

/** The error for variables that `JSON.stringify` refuses. The engine's own would quote their keys. */
export function notJson(call: Call): ValidationError {
  return refusal(call, 'The variables must be JSON, without bigints or cycles.');
}

/** Throws if the variables hold an object whose content `JSON.stringify` would drop, such as a `File` or a `Map`. */
export function checkVariables(call: Call): void {
  const objects = new Set<object>([call.variables ?? {}]);
  for (const object of objects) {
    if (typeof (object as { toJSON?: unknown }).toJSON === 'function') continue;
    const values: unknown[] = Object.values(object);
    const type = Object.prototype.toString.call(object).slice(8, -1);
    // Where a file is a polyfill, it has properties, but its content is not among them.
    const isFile = type === 'File' || type === 'Blob';
    if (isFile || !(values.length || /^(Object|Array|String|Number|Boolean)$/.test(type))) {
      const advice = isFile ? 'Upload it separately, or send its content as text' : 'Convert it to plain data';
      throw refusal(call, `The variables hold an object of type ${type}, which JSON cannot carry. ${advice}.`);
    }
    for (const value of values) if (typeof value === 'object' && value) objects.add(value);
  }
}
