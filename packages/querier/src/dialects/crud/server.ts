import { UnsupportedError, type Dialect, type Field, type Model } from '@rxrepo/data';
import { keyParts } from '../shared/keys.js';
import { lowerFirst, upperFirst } from '../shared/names.js';
import type { CrudConfig } from './config.js';
import { checkedSections, type Sections } from './sections.js';
import { own, uses, withNames, type Names, type Values } from './template.js';

/** A model and its config, with its names filled in. */
export interface Table extends Sections {
  readonly model: Model.Type;
  readonly names: Names;
}

/** The error for what a config does not cover. `key` is the key that would have to. */
export function unsupported(subject: string, what: string, key: string): UnsupportedError {
  return new UnsupportedError(`${subject}: ${what}. See \`${key}\` in the config of crud().`);
}

/** A whole identifier as the values of a placeholder and its members. */
export function idValues(model: Model.Type, id: Dialect.Row, name = 'id'): Values {
  const parts = keyParts(model, id).map(([{ wire }, value]): [string, unknown] => [wire, value]);
  return {
    [name]: parts.length === 1 ? parts[0]![1] : Object.fromEntries(parts),
    ...Object.fromEntries(parts.map(([wire, value]) => [`${name}.${wire}`, value])),
  };
}

/** The field that the server calls `wire`. */
export function fieldOf(model: Model.Type, wire: string): Field | undefined {
  return [...model.fields.values()].find((field) => field.wire === wire && !field.transient);
}

/** What a server has shown of its paging during one read. */
export interface Bounds {
  /** The largest page that it may allow. */
  readonly ceiling: number;
  /** Whether it has refused the page number 0. */
  readonly refusesPage0?: boolean;
}

/** A checked config, as each model sees it. */
export class Server {
  readonly #tables = new WeakMap<Model.Type, Table>();

  constructor(
    readonly config: CrudConfig,
    readonly bounds: Bounds = { ceiling: Infinity },
  ) {}

  /** A list whose pages stay within the bounds. */
  capped<List extends CrudConfig.Members>(list: List): List {
    const { ceiling, refusesPage0 } = this.bounds;
    const isAbove = uses(list.args, 'limit') && (list.max ?? Infinity) > ceiling;
    const fromOne = (): unknown => JSON.parse(JSON.stringify(list.args).replaceAll('"$page01', '"$page1'));
    return {
      ...list,
      ...(isAbove && { max: ceiling }),
      ...(refusesPage0 && uses(list.args, 'page01') && { args: fromOne() }),
    };
  }

  table(model: Model.Type): Table {
    let table = this.#tables.get(model);
    if (!table) {
      const { members, relations, ...sections } = checkedSections(this.config, model.type);
      const { name = model.entity, plural = model.plural } = sections;
      const names = {
        Type: model.type,
        Name: upperFirst(name),
        name: lowerFirst(name),
        Names: upperFirst(plural),
        names: lowerFirst(plural),
      };
      table = { ...withNames(sections, names), members, relations, model, names };
      this.#tables.set(model, table);
    }
    return table;
  }

  /** One of a model's operations, which it must have. */
  operation<Name extends 'list' | 'create' | 'update' | 'delete'>(
    model: Model.Type,
    name: Name,
  ): NonNullable<Table[Name]> {
    const section = this.table(model)[name];
    if (!section) throw unsupported(model.type, `the server cannot ${name} it`, name);
    return section;
  }

  /** How a `many` of a model is read. */
  members(owner: Model.Type, field: Field): CrudConfig.Members {
    const { relations, members = {} } = this.table(owner);
    return this.capped(withNames(own(relations, field.wire) ?? members, this.table(field.target!).names));
  }
}
