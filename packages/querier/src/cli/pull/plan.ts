import type { Field } from '@rxrepo/data';
import type { Operation, Server, Table, Value } from '../recognise/server.js';
import { camelCase } from '../words.js';
import { classNames, fieldNames, memberNames } from './naming.js';

/** One call of a `t.*` function. */
export interface FieldPlan {
  /** Which function. */
  readonly kind: Field['kind'];
  /** Its last argument, with nothing that is a default. */
  readonly options: Readonly<Record<string, string | true>>;
  /** The members of an `enum`. */
  readonly values?: readonly string[];
  /** The elements of an `array`. */
  readonly item?: FieldPlan;
  /** The fields of an `object`. */
  readonly fields?: ReadonlyMap<string, FieldPlan>;
  /** The class that a relation leads to. */
  readonly target?: string;
  /** The first argument as source text, in place of what follows from the above. */
  readonly source?: string;
  /** The schema's text about it. */
  readonly description?: string | null;
}

/** One class. */
export interface ModelPlan {
  /** Its name. */
  readonly name: string;
  /** What it stands for. */
  readonly table: Table;
  /** Its fields, by name in the model. */
  readonly fields: ReadonlyMap<string, FieldPlan>;
  /** The last argument of `defineModel`. */
  readonly options: { readonly identifier?: string | string[] };
  /** What the server does not offer. */
  readonly lacks: readonly Operation[];
}

function given(options: Record<string, string | boolean | undefined>): FieldPlan['options'] {
  return Object.fromEntries(Object.entries(options).filter((entry): entry is [string, string | true] => !!entry[1]));
}

function planValue({ kind, scalar, values, item, fields }: Value, name?: string, flags?: object): FieldPlan {
  const names = memberNames([...(fields?.keys() ?? [])]);
  const members = [...(fields ?? [])].map(([wire, value]) => {
    const member = names.get(wire)!;
    return [member, planValue(value, member === wire ? undefined : wire)] as const;
  });
  const options = given({ name, scalar, ...flags });
  return { kind, options, values, item: item && planValue(item), fields: fields && new Map(members) };
}

/** Decides the name and the options of every class and field, and notes those that had to give way. */
export function planModels({ tables, notes }: Server): ModelPlan[] {
  const classes = classNames(tables);
  const allNames = new Map(tables.map((table) => [table, fieldNames(table)]));
  return tables.map((table) => {
    const names = allNames.get(table)!;
    const alias = (wire: string): string | undefined => (names.get(wire) === wire ? undefined : wire);
    const fields = new Map<string, FieldPlan>();
    for (const { field, value, ...flags } of table.columns) {
      const name = names.get(field.name)!;
      fields.set(name, { ...planValue(value, alias(field.name), flags), description: field.description });
      if (name !== camelCase(field.name))
        notes.add(`${table.type.name}.${field.name} as ${name}`, 'the name was taken.');
    }
    for (const { field, kind, target, key, inverse, required } of table.relations) {
      const options = given({
        name: alias(field.name),
        key: key && names.get(key.field.name),
        inverse: inverse && allNames.get(target)!.get(inverse.field.name),
        required,
      });
      fields.set(names.get(field.name)!, { kind, options, target: classes.get(target.type.name)! });
    }
    const keys = table.identifier.map((wire) => names.get(wire)!);
    const options = keys.join() === 'id' ? {} : { identifier: keys.length > 1 ? keys : keys[0] };
    return { name: classes.get(table.type.name)!, table, fields, options, lacks: table.lacks };
  });
}
