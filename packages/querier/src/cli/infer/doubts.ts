import type { CrudConfig } from '../../dialects/crud/config.js';
import { isRow } from '../../dialects/shared/reply.js';
import type { Root } from './entities.js';
import type { Placement, Slot } from './slots.js';

/** One row of a reply. */
export type Row = Readonly<Record<string, unknown>>;

/** A list as a probe reads it. */
export interface Source {
  /** Its field. */
  readonly root: Root;
  /** The path to its rows. */
  readonly rows: CrudConfig.Path;
  /** The slot that bounds them. */
  readonly limit: Slot | undefined;
  /** Values for the other slots that it needs. */
  readonly constants: readonly Placement[];
  /** The columns to read. */
  readonly columns: readonly string[];
  /** Whether `constants` has all that it needs. */
  readonly isComplete: boolean;
}

/** The answer to a query. */
export interface Answer {
  /** The field's value. */
  readonly value: unknown;
  /** The values at a path from the field, through any lists. */
  at(path: CrudConfig.Path): unknown[];
  /** The errors, with their `extensions.code`. */
  readonly errors: readonly { readonly message: string; readonly code: unknown }[];
}

/** Reads from a running server. It can send nothing but queries. */
export interface Reader {
  /** Calls a field with constant arguments and selects some paths. `undefined` if there is no GraphQL answer. */
  query(root: Root, placements: readonly Placement[], paths: readonly string[]): Promise<Answer | undefined>;
}

/** Tries to settle a doubt. It gives `undefined` if the server's rows do not tell. */
export type Probe<Result> = (reader: Reader) => Promise<Result | undefined>;

/** Something that a schema does not show. */
export interface Doubt<Result = unknown> {
  /** Doubts with one key have one answer. */
  readonly key: string;
  /** What it is about. */
  readonly subject: string;
  /** What to tell the user while it is open, if anything. */
  readonly advice?: string;
  /** How to settle it. */
  readonly probe: Probe<Result> | undefined;
}

/** What has been settled about a server, and what is still open. */
export class Doubts {
  /** The doubts that were raised and have no answer. */
  readonly open: Doubt[] = [];

  /** Starts from what is known, by key. */
  constructor(readonly answers: ReadonlyMap<string, unknown> = new Map()) {}

  /** The answer to a doubt, if there is one. Otherwise the doubt is kept. */
  ask<Result>(doubt: Doubt<Result>): Result | undefined {
    if (!this.answers.has(doubt.key)) this.open.push(doubt);
    return this.answers.get(doubt.key) as Result | undefined;
  }
}

/** Joins the steps of a path, of which some may be empty. */
export function pathOf(...steps: (string | undefined)[]): string {
  return steps.filter(Boolean).join('.');
}

/** The values at a path in a reply, through any lists. */
export function follow(value: unknown, path: CrudConfig.Path): unknown[] {
  const steps = path.split('.').filter((step) => /^\w/.test(step));
  const take = (values: unknown[], step: string): unknown[] =>
    values.flatMap((inner) => (isRow(inner) ? inner[step] : []));
  return steps.reduce(take, [value].flat());
}
