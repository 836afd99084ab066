import type { Dialect, Model } from '@rxrepo/data';
import type { Provider } from './provider.js';

/** The functions of a provider that serve its table. */
export type Method = Exclude<keyof Provider, 'takesArgs' | 'functions'>;

/** The variables of a step: which function to call, and with what. */
export type Invocation = { readonly call: string; readonly args: readonly unknown[] };

/** Calls one function. The operation only labels the call, for overrides of `commit` and their logs. */
export function* invoke(model: Model.Type, call: Method, ...args: unknown[]): Dialect.Steps<unknown> {
  const type = call === 'findAll' || call === 'findOne' ? 'query' : 'mutation';
  const variables: Invocation = { call, args };
  return (yield { operation: `${type} ${call}${model.type}{result}`, variables }).result;
}

/** Whether a function's result can be a row. */
export function isRow(value: unknown): value is Dialect.Row {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** A row's identifier as the functions take it: one value, or an array for a composite key. */
export function idOf(model: Model.Type, row: Dialect.Row): unknown {
  const parts = model.keyFields.map(({ wire }) => row[wire]);
  return parts.length > 1 ? parts : parts[0];
}
