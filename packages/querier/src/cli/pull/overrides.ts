import { defineModel, t, type Dialect, type Model } from '@rxrepo/data';
import type { Convention, Server, Settings } from '../recognise/server.js';
import { planModels, type FieldPlan, type ModelPlan } from './plan.js';

type Declared = Parameters<typeof t.array>[0];

/** The conversions of a scalar that nothing is known about. */
const asIs = { serialize: (value: unknown): unknown => value, deserialize: (wire: unknown): unknown => wire };

type Classes = ReadonlyMap<string, Model.Type>;

/** The type that the written file will declare. `classes` may be filled later. */
export function declare({ kind, options, values, item, fields, target }: FieldPlan, classes: Classes): Declared {
  if (kind === 'enum') return t.enum(values!, options);
  if (kind === 'array') return t.array(declare(item!, classes), options);
  if (kind === 'object') return t.object(declareAll(fields!, classes), options);
  if (kind === 'custom') return t.custom(asIs, options);
  if (kind === 'one' || kind === 'many') return t[kind](() => classes.get(target!), options);
  return t[kind](options);
}

/** The same for several fields. */
export function declareAll(fields: ReadonlyMap<string, FieldPlan>, classes: Classes): Record<string, Declared> {
  return Object.fromEntries([...fields].map(([name, field]) => [name, declare(field, classes)]));
}

/** The classes that the written file will define. */
export function define(plans: readonly ModelPlan[]): Classes {
  const classes = new Map<string, Model.Type>();
  for (const { name, table, fields, options } of plans) {
    classes.set(name, defineModel(table.type.name, declareAll(fields, classes), options));
  }
  return classes;
}

/** The names, by model type, in which the server departs from what its dialect derives for the planned models. */
export function overridesFor(plans: readonly ModelPlan[], convention: Convention): Record<string, Settings> {
  const classes = define(plans);
  const entries = plans.map(({ name, table }) => {
    const model = classes.get(name)!;
    const overrides: Settings = { ...convention.fieldOverrides?.(model, table) };
    // One at a time, since an override can put right the names that derive from it.
    for (const [key, actual] of Object.entries(table.names)) {
      if (actual !== undefined && (convention.namesOf(model, overrides) as Settings)[key] !== actual) {
        overrides[key] = actual;
      }
    }
    return [model.type, overrides] as const;
  });
  return Object.fromEntries(entries.filter(([, overrides]) => Object.keys(overrides).length));
}

/** The dialect that `pull` would write for a server. */
export function dialectOf(server: Server): Dialect {
  return server.convention.dialect(overridesFor(planModels(server), server.convention));
}
