import type { Codec } from '../codec.js';

export function enumeration(values: readonly string[]): Codec {
  const member = (value: unknown): unknown => (values.includes(value as string) ? value : undefined);
  return {
    form: `one of ${values.join(', ')}`,
    decode: member,
    parse: (input) => member(input) ?? (typeof input === 'string' ? member(input.trim()) : undefined),
  };
}
