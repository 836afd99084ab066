import type { Dialect, Field, Model } from '@rxrepo/data';
import { parseArguments, printArguments, type Arguments, type OperationBuilder } from '../shared/operation.js';
import { fieldText, isRelation, type Selected } from '../shared/print.js';
import { isRow } from '../shared/reply.js';
import { Listing } from './listing.js';
import { Pager } from './pager.js';
import { addedArguments, type Given } from './paging-arguments.js';
import { braces } from './path.js';
import type { Server } from './server.js';

/** Whether a field is a list of another model's rows. */
export function isManyRelation(field: Field): boolean {
  return field.kind === 'many' && isRelation(field);
}

/** The selection of a model's identifier. */
export function keysOf(model: Model.Type): Dialect.Selection {
  return model.keyFields.map((field) => ({ field }));
}

/** The members of an object that is GraphQL text. */
function membersOf(text = ''): Arguments {
  return parseArguments(text.startsWith('{') ? text.slice(1, -1) : '');
}

/** The names in the arguments of a selected field. */
export function givenIn({ args }: Selected): Given {
  return Object.fromEntries(
    Object.entries(parseArguments(args)).map(([name, text]) => [name, Object.keys(membersOf(text))]),
  );
}

/** Paging values as GraphQL text. Inside a caller's object they cannot be variables, since their types are unknown. */
function literals(values: Dialect.Row): Arguments {
  const entries = Object.entries(values).map(([name, value]): [string, string] => [
    name,
    isRow(value) ? `{${printArguments(literals(value))}}` : JSON.stringify(value),
  ]);
  return Object.fromEntries(entries);
}

/** The shape of a `many` of a model. Nobody asks for its total, so that is left out where something else shows its end. */
export function listingOf(server: Server, owner: Model.Type, field: Field): Listing {
  const config = server.members(owner, field);
  const key = server.table(owner).relations?.[field.wire] ? `models.${owner.type}.relations.${field.wire}` : 'members';
  const needed = config.more === undefined ? config : { ...config, total: undefined };
  return new Listing({ subject: `${owner.type}.${field.name}`, key }, field.wire, needed);
}

/** Prints selections into one operation, which gets the variables that page their relations. */
export class Printer {
  constructor(
    readonly server: Server,
    readonly operation: OperationBuilder,
  ) {}

  /** A selection without its outer braces. `owner` is the model that has the fields, if any. */
  fields(owner: Model.Type | undefined, selection: Dialect.Selection): string {
    return selection.map((selected) => this.#field(owner, selected)).join(' ');
  }

  /** A `many` at one of its pages, by default the first. */
  many(listing: Listing, selected: Selected, page = new Pager(listing, selected.field.target!).values()): string {
    const { field, args, selection } = selected;
    const all = { ...parseArguments(args) };
    const added = addedArguments(listing, givenIn(selected), page);
    for (const { name, type, value } of added) {
      all[name] = Object.hasOwn(all, name)
        ? `{${printArguments({ ...membersOf(all[name]), ...literals(value as Dialect.Row) })}}`
        : this.operation.variable(name, type, value);
    }
    const inner = listing.select(this.fields(field.target, selection!));
    return fieldText(field, added.length ? printArguments(all) : args) + braces(inner);
  }

  #field(owner: Model.Type | undefined, selected: Selected): string {
    const { field, args, selection = [] } = selected;
    if (owner && isManyRelation(field)) return this.many(listingOf(this.server, owner, field), selected);
    return fieldText(field, args) + braces(this.fields(field.target, selection));
  }
}
