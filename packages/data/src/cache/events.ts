import type { QueueEntry } from '../query/queue-entry.js';

/** Why a live query asks the server. */
export type RefetchReason =
  /** It has just started, `refetch()` was called, or the interval of `poll` is over. */
  | 'start'
  | 'manual'
  | 'poll'
  /** The server pushed an event that does not hold the answer. */
  | 'push'
  /** `scope.invalidate()` was called. */
  | 'invalidated'
  /** A mutation ran that is no save or delete. */
  | 'mutation'
  /** A table was written on which a function, or a list with arguments, depends. */
  | 'dependency'
  /** The server answered a write under another identifier. */
  | 'renamed'
  /** Only the server can tell whether a row matches, or where it goes. */
  | 'membership'
  | 'order'
  /** A row may have crossed the edge of the page. */
  | 'page'
  /** A row that joined, or a new link, lacks part of the graph. */
  | 'incomplete'
  /** A row changed that the filter, the sort or a field's arguments reach, or one under another class. */
  | 'related'
  /** A delete may have taken rows along. */
  | 'cascade'
  /** The server may have set a field that its reply did not show. */
  | 'generated'
  /** A create may have been stored over a row that was counted already. */
  | 'upsert'
  /** The answer was on its way during a write, and may not know of it. */
  | 'overtaken'
  /** A write failed in a way that leaves its outcome unknown. */
  | 'doubt';

/** What a scope does, as plain data, for tools that watch it. `model` is a type name. */
export type ScopeEvent =
  | { type: 'request'; id: number; model: string; kind: string; operation: string; variables: unknown }
  /** A subscription has one for each event. */
  | { type: 'reply'; id: number; result: 'data' | 'error' | 'aborted'; error?: unknown }
  | { type: 'queue'; change: 'added' | 'changed' | 'removed'; entry: QueueEntry }
  | { type: 'refetch'; model: string; query: string; reasons: RefetchReason[] };
