import { defineMutation, defineQuery, type Model } from '@rxrepo/data';
import type { GraphQLSchema } from 'graphql';
import { crud } from '../../dialects/crud/index.js';
import { declare, declareAll, define } from '../pull/overrides.js';
import type { ModelPlan } from '../pull/plan.js';
import type { Server, Settings } from '../recognise/server.js';
import { rootFieldsOf } from '../recognise/shapes.js';
import { FunctionChecker } from './check.js';
import type { Described } from './described.js';
import { planFunctions, type FunctionPlan } from './plan.js';
import { printFunctions, type FunctionSource } from './print.js';

/** The functions of a models file. */
export interface Functions extends FunctionSource {
  /** How many there are. */
  readonly count: number;
  /** What they add to the options of the dialect. */
  readonly options: Settings;
}

/** The function that the written file will define. */
function defineFunction(plan: FunctionPlan, classes: ReadonlyMap<string, Model.Type>): Described {
  const { type, field, members, input, path, returns } = plan;
  const definition = { args: declareAll(members.fields, classes), input, path, returns: declare(returns, classes) };
  return type === 'query' ? defineQuery(field.name, definition) : defineMutation(field.name, definition);
}

/** The `functions` of a config for `crud()`, if any needs an entry. Keys without a value are left out. */
function optionsOf(schema: GraphQLSchema, plans: readonly FunctionPlan[]): Settings {
  const roots = rootFieldsOf(schema).map(({ name }) => name);
  const entries = plans.flatMap(({ type, field: { name }, config }) => {
    const isShared = roots.indexOf(name) !== roots.lastIndexOf(name);
    return config ? [[isShared ? `${type}.${name}` : name, config] as const] : [];
  });
  return entries.length ? { functions: JSON.parse(JSON.stringify(Object.fromEntries(entries))) as unknown } : {};
}

/**
 * Writes a function for each root field that is no table operation, provided that the schema accepts what the dialect
 * makes of it. The remarks of `server` get what was skipped, and what is worth a look.
 *
 * @param names - The overrides of the dialect, by model type.
 */
export function pullFunctions(
  schema: GraphQLSchema,
  server: Server,
  models: readonly ModelPlan[],
  names: Record<string, Settings>,
  typed: boolean,
): Functions {
  const { convention, skipped, notes } = server;
  const planned = planFunctions(schema, server, models);
  const classes = define(models);
  const dialect =
    convention.factory === 'crud'
      ? crud({ ...convention.options, ...optionsOf(schema, planned) })
      : convention.dialect(names);
  const checker = new FunctionChecker(schema, dialect, { isRowOf: () => true, oneFromList: false });
  const plans: FunctionPlan[] = [];
  for (const plan of planned) {
    const [problem] = checker.problemsOf(defineFunction(plan, classes));
    if (problem) skipped.add(plan.field.name, `the dialect cannot spell it. ${problem} Use \`defineDocument\`.`);
    else plans.push(plan);
  }

  const { renamed, ...source } = printFunctions(plans, [convention.factory, ...classes.keys()], typed);
  for (const subject of renamed) notes.add(subject, 'the name was taken.');
  for (const { field, advice } of plans) if (advice) notes.add(field.name, advice);
  return { ...source, count: plans.length, options: optionsOf(schema, plans) };
}
