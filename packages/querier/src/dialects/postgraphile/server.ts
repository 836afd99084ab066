import { fieldText, isRelation, createPrinter, type Printer } from '../shared/print.js';
import { isRow } from '../shared/reply.js';
import { createUnwrapper, type Unwrapper } from '../shared/unwrap.js';
import { fieldName, type PostgraphileOptions } from './names.js';
import { decoderOf } from './values.js';
import type { Field, Model } from '@rxrepo/data';

/** The options of one dialect, with what follows from them. */
export interface Server extends PostgraphileOptions {
  /** The body limit, with its default filled in. */
  readonly maxBodyBytes: number;
  /** Prints a selection so that the reply has wire names. */
  readonly print: Printer;
  /** Brings the rows of a reply to a printed selection into wire form. */
  readonly unwrap: Unwrapper;
  /** The functions that turned out to give their rows as a list, not as a connection. */
  readonly plainLists: Set<string>;
}

/** Whether the server gives a field as a connection. A list of embedded models is a plain array. */
export function isConnection(field: Field): boolean {
  return field.kind === 'many' && isRelation(field);
}

/** Prepares what all requests to one server share. */
export function describeServer(options: PostgraphileOptions): Server {
  // Enum names are given by model, which only the printer is told. A selection is always printed before it is read.
  const owners = new WeakMap<object, Model.Type | undefined>();
  return {
    ...options,
    maxBodyBytes: options.maxBodyBytes ?? 100_000,
    plainLists: new Set(),
    print: createPrinter((selected, inner, owner) => {
      const { field, args } = selected;
      owners.set(selected, owner);
      return (
        fieldText(field, args, fieldName(owner, field, options)) + (isConnection(field) ? `{nodes${inner}}` : inner)
      );
    }),
    unwrap: createUnwrapper((selected) =>
      isConnection(selected.field)
        ? (connection) => (isRow(connection) ? connection.nodes : connection)
        : decoderOf(owners.get(selected), selected.field, options),
    ),
  };
}
