import type { GraphQLSchema } from 'graphql';
import { firstStep, keySelection, listRequest } from '../check/probe.js';
import { refusals } from '../check/rehearse.js';
import { infer } from '../infer/infer.js';
import { define, dialectOf } from '../pull/overrides.js';
import { planModels } from '../pull/plan.js';
import { recognise } from './recognise.js';
import { Remarks, type Operation, type Server } from './server.js';

const operations: readonly Operation[] = ['findAll', 'findOne', 'create', 'update', 'delete'];

/** How many operations a server's listed tables have. */
function reach({ tables }: Server): number {
  const listed = tables.filter(({ lacks }) => !lacks.includes('findAll'));
  return listed.flatMap(({ lacks }) => operations.filter((operation) => !lacks.includes(operation))).length;
}

/** Whether the schema takes a page of some table as a built-in dialect asks for it, or only looks as if it did. */
function canList(schema: GraphQLSchema, server: Server): boolean {
  const unnoted = { ...server, notes: new Remarks() };
  const dialect = dialectOf(unnoted);
  return [...define(planModels(unnoted)).values()].some((model) => {
    const step = firstStep(dialect.findAll({ ...listRequest(model, keySelection(model)), offset: 1, limit: 1 }));
    return step !== undefined && !refusals(schema, step).length;
  });
}

/**
 * The schema as tables of whichever dialect explains most of it. A built-in one knows its server better than `crud()`
 * can, so where it works, each of its operations counts twice.
 */
export function serverOf(schema: GraphQLSchema): Server {
  const known = recognise(schema);
  const inferred = infer(schema);
  if (!known) return inferred;
  if (canList(schema, known)) return reach(inferred) > 2 * reach(known) ? inferred : known;
  // A list that can be narrowed or paged is more than the outline of one.
  const narrows = /\$(where|sort|offset|page|after)/.test(JSON.stringify(inferred.convention.options));
  return reach(inferred) + Number(narrows) > reach(known) ? inferred : known;
}
