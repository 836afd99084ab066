import { DefinitionError } from '../errors.js';
import type { Model } from '../model/model.js';
import { FieldInfo } from './field-info.js';
import type { Declaration } from './field-type.js';
import { entry } from './plain.js';
import { dateKey } from './types/date.js';
import { stringKey } from './types/string.js';

/** The static method through which a model class makes itself ready for its table. */
export const PREPARE = Symbol();

/** Where standard decorators keep a class's metadata. */
export const METADATA: symbol = (Symbol as { metadata?: symbol }).metadata ?? Symbol.for('Symbol.metadata');

/** The fields that a class declares itself, under the class or under its decorator metadata. */
const declarations = new WeakMap<object, Map<string, Declaration>>();
const tables = new WeakMap<object, Table>();

export function declareField(holder: object, name: string, declaration: Declaration): void {
  entry(declarations, holder, () => new Map()).set(name, declaration);
}

/** The fields of a class and its ancestors, the oldest first. */
function inherited(model: object | null): [string, Declaration][] {
  if (!model) return [];
  const metadata = Object.getOwnPropertyDescriptor(model, METADATA)?.value as object;
  const own = [...(declarations.get(model) ?? []), ...(declarations.get(metadata) ?? [])];
  return [...inherited(Object.getPrototypeOf(model) as object | null), ...own];
}

/** The fields of one model class. */
export class Table {
  /** The model's tag. Until an instance has shown it, the best guess, for messages. */
  name: string;
  readonly fields = new Map<string, FieldInfo>();
  readonly list: readonly FieldInfo[];
  /** The identifier's fields; none if the model is embedded. */
  readonly keys: readonly FieldInfo[];
  readonly relations: readonly FieldInfo[];
  /** The values of a record in which nothing is loaded. */
  readonly blank: unknown[] = [];

  constructor(readonly model: Model.Type) {
    const { prototype } = model as unknown as { prototype: object };
    this.name = (Object.getOwnPropertyDescriptor(prototype, Symbol.toStringTag)?.value as string) ?? model.name;
    for (const [name, declaration] of inherited(model)) this.fields.set(name, new FieldInfo(this, name, declaration));
    this.list = [...this.fields.values()];
    this.relations = this.list.filter(({ kind, transient }) => (kind === 'one' || kind === 'many') && !transient);

    const wires = new Set<string>();
    for (const field of this.list) {
      field.slot = this.blank.push(undefined) - 1;
      if (field.kind === 'date') this.blank.push(undefined);
      if (wires.has(field.wire)) field.fail(`shares the wire name ${field.wire}. Change one \`name\` option.`);
      if (!field.transient) wires.add(field.wire);
      if (field.options.key === undefined) continue;
      if (field.kind !== 'one') field.fail('has a `key`, which only a one can have. A many takes `inverse`.');
      field.key = this.keyField(field.options.key, `the key of ${field.name}`);
      field.key.keyOf.push(field);
    }
    const identifier = model.identifier ?? ['id', 'uuid'].find((name) => this.fields.has(name)) ?? [];
    this.keys = [identifier].flat().map((name) => this.keyField(name, 'its identifier'));
  }

  /** The field behind a key of a shape, where `id` stands for `uuid` on a model that has no `id`. */
  shapeField(name: string): FieldInfo | undefined {
    return this.fields.get(name) ?? (name === 'id' ? this.fields.get('uuid') : undefined);
  }

  /** The table that one of its relations points to. */
  targetOf(relation: FieldInfo): Table {
    const target = relation.declaration.target!();
    if (isModelClass(target)) return tableOf(target);
    return relation.fail('does not point to a model. Give it a function that returns the class.');
  }

  private keyField(name: string, role: string): FieldInfo {
    const field = this.fields.get(name);
    if (!field?.codec || field.transient) {
      throw new DefinitionError(`${this.name} names "${name}" as ${role}. Declare it as a scalar, stored field.`);
    }
    if (field.kind === 'string') field.codec = stringKey;
    if (field.kind === 'date') field.codec = dateKey;
    return field;
  }
}

function isModelClass(value: unknown): value is Model.Type {
  return typeof value === 'function' && PREPARE in value;
}

/** The table of a class, built on first use. */
export function tableOf(model: object): Table {
  let table = tables.get(model);
  if (table) return table;
  // An override of the static `commit` is called on an object that inherits from its class.
  if (typeof model !== 'function') return tableOf(Object.getPrototypeOf(model) as object);
  table = new Table(model as Model.Type);
  tables.set(model, table);
  try {
    (model as unknown as { [PREPARE](table: Table): void })[PREPARE](table);
  } catch (error) {
    tables.delete(model);
    throw error;
  }
  return table;
}

/** Reports the faults in a class now, and leaves its statics open until it is first used. */
export function checkClass(model: object): void {
  tableOf(model);
  tables.delete(model);
}

/** The table of a class that has operations. */
export function identifiedTable(model: object): Table {
  const table = tableOf(model);
  if (table.keys.length) return table;
  throw new DefinitionError(
    `${table.name} has no identifier, so it is embedded. Use its parent, or set \`identifier\`.`,
  );
}
