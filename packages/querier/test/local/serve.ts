import type { Model } from '@rxrepo/data';
import { createSchema, type LocalOptions } from '@rxrepo/querier/local';
import { graphqlSync } from 'graphql';
import { models } from '../conformance/models.js';
import { rows } from '../conformance/rows.js';

/** A schema, by default of the conformance suite's library, and ways to run hand-written operations on it. */
export function serve(served: Model.Type[] = Object.values(models), data: LocalOptions['data'] = rows) {
  const schema = createSchema(served, { data });
  const raw = (source: string, variableValues?: Record<string, unknown>) =>
    graphqlSync({ schema, source, variableValues });

  /** The value of the first root field. Throws the first error. */
  function run(source: string, variables?: Record<string, unknown>): any {
    const { data, errors } = raw(source, variables);
    if (errors) throw errors[0]!;
    return Object.values(data!)[0];
  }

  const ids = (plural: string, params: object = {}): unknown[] =>
    run(`query($params: FilterSortPaginateInput) { get${plural}(params: $params) { result { id } } }`, {
      params,
    }).result.map(({ id }: any) => id);
  return { schema, raw, run, ids };
}

export const entity = (path: string, operator: string, value: string | null) => ({ entity: { path, operator, value } });
export const junction = (operator: string, operands: object[]) => ({ conjunction: { operator, operands } });
