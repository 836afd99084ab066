import { DecodeError, type Dialect, type Field, type Model } from '@rxrepo/data';
import { keyParts } from '../shared/keys.js';
import { isRow } from '../shared/reply.js';
import { markRounded } from '../shared/rounded.js';
import type { Conversion } from '../shared/unwrap.js';
import { enumName, fieldName, type PostgraphileOptions } from './names.js';

type Owner = Model.Type | undefined;

function isJson({ kind, scalar }: Field): boolean {
  return kind === 'json' || scalar === 'JSON' || scalar === 'Json';
}

function jsonAsText({ version, dynamicJson = version === 5 }: PostgraphileOptions): boolean {
  return !dynamicJson;
}

/** A wire value of a field as the server takes it. `part` is the field, or the elements of its array. */
export function encode(
  owner: Owner,
  field: Field,
  value: unknown,
  options: PostgraphileOptions,
  part = field,
): unknown {
  if (value == null) return value;
  if (isJson(part)) return jsonAsText(options) ? JSON.stringify(value) : value;
  // A member that the model lacks has kept the server's name.
  if (part.values)
    return part.values.includes(value as string) ? enumName(owner, field, value as string, options) : value;
  if (Array.isArray(value) && (part.item ?? part.kind === 'many')) {
    return value.map((item) => encode(owner, field, item, options, part.item ?? part));
  }
  return part.fields && !part.scalar && isRow(value) ? encodeRow(part.target, part.fields, value, options) : value;
}

/** A row under the server's names and with the server's values. */
export function encodeRow(
  owner: Owner,
  fields: ReadonlyMap<string, Field>,
  row: Dialect.Row,
  options: PostgraphileOptions,
): Dialect.Row {
  const present = [...fields.values()].filter(({ wire, transient }) => !transient && Object.hasOwn(row, wire));
  return Object.fromEntries(
    present.map((field) => [fieldName(owner, field, options), encode(owner, field, row[field.wire], options)]),
  );
}

/** A whole identifier as the input of a mutation. */
export function keyInput(model: Model.Type, id: Dialect.Row, options: PostgraphileOptions): Dialect.Row {
  return Object.fromEntries(
    keyParts(model, id).map(([key, value]) => [fieldName(model, key, options), encode(model, key, value, options)]),
  );
}

/** A whole identifier as arguments. Literals spare the model from naming the scalar, which a variable would need. */
export function keyArguments(model: Model.Type, id: Dialect.Row, options: PostgraphileOptions): string {
  const parts = keyParts(model, id).map(([key, value]) => {
    const encoded = encode(model, key, value, options);
    const bare = key.kind === 'enum' && typeof encoded === 'string' && /^\w+$/.test(encoded);
    return `${fieldName(model, key, options)}:${bare ? encoded : JSON.stringify(encoded)}`;
  });
  return parts.join(',');
}

function parseJson(owner: Owner, field: Field, text: unknown): unknown {
  try {
    if (typeof text === 'string') return markRounded(JSON.parse(text), text);
  } catch {
    // The parser's message quotes the value, so it gives way to the one below.
  }
  const path = owner ? `${owner.type}.${field.name}` : field.name;
  throw new DecodeError(`${path}: the server did not send JSON as text. Give postgraphile() { dynamicJson: true }.`);
}

/** What turns the server's values of a field into wire values, if they differ. */
export function decoderOf(
  owner: Owner,
  field: Field,
  options: PostgraphileOptions,
  part = field,
): Conversion | undefined {
  if (isJson(part)) return jsonAsText(options) ? (text) => parseJson(owner, field, text) : undefined;
  if (part.values) {
    const members = new Map<unknown, string>(part.values.map((name) => [enumName(owner, field, name, options), name]));
    return [...members].some(([name, member]) => name !== member) ? (name) => members.get(name) ?? name : undefined;
  }
  const decode = part.item && decoderOf(owner, field, options, part.item);
  return (
    decode &&
    ((list) => (Array.isArray(list) ? list.map((item: unknown) => (item == null ? item : decode(item))) : list))
  );
}
