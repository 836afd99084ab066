import { UnsupportedError, defineQuery, t, type Dialect, type Field, type Model } from '@rxrepo/data';
import { getOperationAST, parse } from 'graphql';
import { selectionOf, type Selected } from './selection.js';

/** A graph, without its type. */
export type AnyGraph = readonly (string | Readonly<Record<string, unknown>>)[];

/** Whether a field leads to rows of another table, as opposed to a value or an embedded model. */
export function isRelation({ target }: Field): boolean {
  return (target?.keyFields.length ?? 0) > 0;
}

function unreadable({ type }: Model.Type, options?: ErrorOptions): UnsupportedError {
  return new UnsupportedError(`${type}: its dialect cannot read the rows of a GraphQL document.`, options);
}

/**
 * The steps by which a dialect would fetch rows of a model as the result of a function. They are never sent. Their
 * operation tells the server's names, and they turn a reply into wire values, whichever dialect it is.
 */
function stepsFor(dialect: Dialect, model: Model.Type, graph: AnyGraph | undefined): Dialect.Steps<unknown> {
  const fn = defineQuery('document', { path: 'rows', returns: t.many(() => model) });
  return fn.steps(fn.request(undefined, graph), dialect);
}

/** What a dialect selects for a graph, by wire name. By default that is all of a model's values. */
export function spellingOf(dialect: Dialect, model: Model.Type, graph?: AnyGraph): Selected['inner'] {
  let step: IteratorResult<Dialect.Step>;
  try {
    step = stepsFor(dialect, model, graph).next();
  } catch (error) {
    throw error instanceof UnsupportedError ? unreadable(model, { cause: error }) : error;
  }
  const root = step.done ? undefined : selectionOf(getOperationAST(parse(step.value.operation))!.selectionSet);
  const rows = root?.inner.get('document')?.inner.get('rows');
  if (!rows) throw unreadable(model);
  return rows.inner;
}

/** What a dialect selects for a relation, unless it cannot read it. */
export function spellingOfRelation(dialect: Dialect, model: Model.Type, field: Field): Selected | undefined {
  try {
    return spellingOf(dialect, model, [{ [field.name]: [] }]).get(field.wire);
  } catch (error) {
    if (error instanceof UnsupportedError) return undefined;
    throw error;
  }
}

/** Turns the server's values into wire values, as JSON that came as text. `graph` has no relations. */
export function toWire(dialect: Dialect, model: Model.Type, graph: AnyGraph, rows: Dialect.Row[]): Dialect.Row[] {
  const steps = stepsFor(dialect, model, graph);
  steps.next();
  const end = steps.next({ document: { rows } });
  if (!end.done) throw unreadable(model);
  return end.value as Dialect.Row[];
}
