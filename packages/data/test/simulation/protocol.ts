import type { Dialect } from '@rxrepo/data';
import type { Call } from '../live/link.js';
import { relationByMany, relationByOne, type Row, type Type } from './models.js';

/** The fields to give back, with what to give of each relation or object. */
export interface Graph {
  readonly [field: string]: Graph | true;
}

export type Where =
  | { readonly kind: 'and' | 'or'; readonly operands: readonly Where[] }
  | { readonly kind: 'none'; readonly test: Where }
  | {
      readonly kind: 'test';
      readonly path: readonly string[];
      readonly operator: Dialect.Test['operator'];
      readonly value: any;
    };

export interface Write {
  /** Absent for a create, which may have an identifier in its data. */
  readonly id?: number;
  readonly data: Row;
  /** The rows to link and to write with it, by relation. */
  readonly link?: Readonly<Record<string, readonly Write[]>>;
  readonly unlink?: Readonly<Record<string, readonly number[]>>;
}

export interface Find {
  readonly kind: 'find';
  readonly type: Type;
  readonly graph: Graph;
  readonly where?: Where;
  readonly order: readonly { readonly path: readonly string[]; readonly dir: 'asc' | 'desc' }[];
  readonly offset: number;
  readonly limit?: number;
}

/** `continued` marks a row of a batch after whose first row the server has already written something. */
export type Mutation = { readonly type: Type; readonly continued?: boolean } & (
  | { readonly kind: 'save'; readonly graph: Graph; readonly writes: readonly Write[] }
  | { readonly kind: 'delete'; readonly ids: readonly number[] }
);

/** What travels to the server, as the variables of a call. */
export type Message = Find | Mutation;

/** One row that a call creates, updates or deletes. */
export interface RowWrite {
  readonly type: Type;
  /** Also for a create, if the client made it. */
  readonly id: number | undefined;
  readonly data: Row;
  readonly creates: boolean;
}

function flatten(type: Type, { id, data, link = {} }: Write): RowWrite[] {
  const nested = Object.entries(link).flatMap(([name, members]) =>
    members.flatMap((member) => flatten(relationByOne(name)?.target ?? relationByMany(name)!.type, member)),
  );
  return [{ type, id: id ?? data.id, data, creates: id === undefined }, ...nested];
}

/** The writes of a call, with those nested in them. */
export function writesOf({ variables }: Call): RowWrite[] {
  const message: Message = variables;
  const { type } = message;
  if (message.kind === 'save') return message.writes.flatMap((write) => flatten(type, write));
  return message.kind === 'delete' ? message.ids.map((id) => ({ type, id, data: {}, creates: false })) : [];
}
