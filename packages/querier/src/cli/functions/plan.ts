import { getNamedType, type GraphQLSchema } from 'graphql';
import { upperFirst } from '../../dialects/shared/names.js';
import { rootsOf } from '../infer/entities.js';
import type { ModelPlan } from '../pull/plan.js';
import type { OutputField, Server } from '../recognise/server.js';
import { argumentOf, fieldOf, fieldsOf, nodesOf } from '../recognise/shapes.js';
import { ArgumentPlanner, type Arguments } from './arguments.js';
import { defaultSizesOf } from './paging.js';
import { ResultPlanner, advice, type Result } from './results.js';
import { leafPlanner, withOptions } from './type-plan.js';

/** One call of `defineQuery` or `defineMutation`. */
export interface FunctionPlan extends Arguments, Result {
  /** The root that has the field. */
  readonly type: 'query' | 'mutation';
  /** The root field. */
  readonly field: OutputField;
}

/** Whether a root field serves Relay or federation, or only keeps its type from being empty. */
function isPlumbing(schema: GraphQLSchema, { name, type, args }: OutputField): boolean {
  const named = getNamedType(type);
  if (named === schema.getQueryType() || (named.name === 'Node' && /^nodes?$/.test(name))) return true;
  if (/^(id|nodeId)$/.test(name)) return named.name === 'ID' && !args.length;
  return /^(_+|_empty|_dummy|_service|_entities|no_queries_available)$/.test(name);
}

function isHasuraAggregate(field: OutputField): boolean {
  return Boolean(fieldOf(field.type, 'aggregate') && nodesOf(field.type) && argumentOf(field, 'where'));
}

/** A list would end at the default of its size without a sign, so the caller has to say how many. */
function withSizeRequired(args: Arguments, field: OutputField): Arguments {
  const sizes = defaultSizesOf(field);
  const fields = [...args.members.fields].map(([name, plan]) => {
    const isSize = sizes.includes(String(plan.options.name ?? name));
    return [name, withOptions(plan, { required: isSize })] as const;
  });
  return { ...args, members: { ...args.members, fields: new Map(fields) } };
}

/** Plans a function for each root field that is no table operation, and notes in `server` why some have none. */
export function planFunctions(schema: GraphQLSchema, server: Server, models: readonly ModelPlan[]): FunctionPlan[] {
  const { convention, used, skipped } = server;
  const classes = new Map(
    models.flatMap(({ name, table }) => [table.type, ...(table.aliases ?? [])].map((type) => [type, name] as const)),
  );
  const leaf = leafPlanner(server.tables);
  // The dialect for PostGraphile 4 turns the members of an enum into constants.
  const recases = convention.factory === 'postgraphile' && convention.options.version === 4;
  const argumentPlanner = new ArgumentPlanner(leaf, (member) => !recases || !/[a-z]/.test(member));
  const resultPlanner = new ResultPlanner(schema, convention, classes, leaf);
  const planOne = (type: FunctionPlan['type'], field: OutputField): FunctionPlan | string => {
    if (isHasuraAggregate(field)) return 'an aggregate. Use `defineDocument`.';
    const args = argumentPlanner.plan(field);
    if (!args) return 'needs a file upload, which no querier sends.';
    const result = resultPlanner.plan(field, type === 'mutation');
    if (typeof result === 'string') return result;
    return { type, field, ...(result.advice === advice.page ? withSizeRequired(args, field) : args), ...result };
  };

  const plans: FunctionPlan[] = [];
  for (const type of ['query', 'mutation'] as const) {
    const root = type === 'query' ? schema.getQueryType() : schema.getMutationType();
    // Only `crud()` can call a field that lies under another.
    const roots =
      convention.factory === 'crud'
        ? rootsOf(root)
        : fieldsOf(root).map((top) => ({ field: top, top, name: top.name }));
    for (const { field, top, name } of roots) {
      if (used.has(field) || isPlumbing(schema, field)) continue;
      const joined = top.name + upperFirst(field.name);
      const alias = fieldOf(root, joined) ? `${top.name}_${field.name}` : joined;
      const plan = planOne(type, field === top ? field : { ...field, name: alias });
      if (typeof plan === 'string') skipped.add(name, plan);
      else plans.push(field === top ? plan : { ...plan, config: { field: name, ...plan.config } });
    }
  }
  return plans;
}
