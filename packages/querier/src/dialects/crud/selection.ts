import type { Dialect, Field, Model } from '@rxrepo/data';
import { parseArguments, printArguments, type Arguments, type Operation } from '../shared/operation.js';
import { fieldText, isRelation, type Selected } from '../shared/print.js';
import { argumentName, argumentsOf, declare } from './arguments.js';
import { Listing } from './listing.js';
import { Pager } from './pager.js';
import { braces } from './path.js';
import type { Server } from './server.js';
import { placeholdersIn, type Values } from './template.js';

/** Relay's arguments for paging backward, which no config names. */
const BACKWARD = ['last', 'before'];

/** Whether a field is a list of another model's rows. */
export function isManyRelation(field: Field): boolean {
  return field.kind === 'many' && isRelation(field);
}

/** The selection of a model's identifier. */
export function keysOf(model: Model.Type): Dialect.Selection {
  return model.keyFields.map((field) => ({ field }));
}

/** Whether a caller's own arguments page a list, which is then taken as it comes. */
export function isWindow({ config: { args = {} } }: Listing, given: readonly string[]): boolean {
  const paging = Object.keys(args).filter((declaration) => placeholdersIn(args[declaration]).length);
  return [...paging.map(argumentName), ...BACKWARD].some((name) => given.includes(name));
}

/** The shape of a `many` of a model. Nobody asks for its total, so that is left out where something else shows its end. */
export function listingOf(server: Server, owner: Model.Type, field: Field): Listing {
  const config = server.members(owner, field);
  const key = server.table(owner).relations?.[field.wire] ? `models.${owner.type}.relations.${field.wire}` : 'members';
  const needed = config.more === undefined ? config : { ...config, total: undefined };
  return new Listing({ subject: `${owner.type}.${field.name}`, key }, field.wire, needed);
}

/** The arguments that the config gives a list, less those that the caller gave. */
export function listArguments(operation: Operation, listing: Listing, page: Values, given: string[]): Arguments {
  const paged = isWindow(listing, given);
  const args = Object.entries(listing.config.args ?? {}).filter(([declaration, template]) => {
    if (given.includes(argumentName(declaration))) return false;
    return !paged || declaration.endsWith('!') || !placeholdersIn(template).length;
  });
  return declare(operation, argumentsOf(listing, Object.fromEntries(args), page));
}

/** Prints selections into one operation, which gets the variables that page their relations. */
export class Printer {
  constructor(
    readonly server: Server,
    readonly operation: Operation,
  ) {}

  /** A selection without its outer braces. `owner` is the model that has the fields, if any. */
  fields(owner: Model.Type | undefined, selection: Dialect.Selection): string {
    return selection.map((selected) => this.#field(owner, selected)).join(' ');
  }

  /** A `many` at one of its pages, by default the first. */
  many(listing: Listing, { field, args, selection }: Selected, page?: Values): string {
    const given = Object.keys(parseArguments(args));
    const added = listArguments(this.operation, listing, page ?? new Pager(listing, field.target!).values(), given);
    const text = printArguments({ ...parseArguments(args), ...added });
    const inner = listing.select(this.fields(field.target, selection!));
    return fieldText(field, Object.keys(added).length ? text : args) + braces(inner);
  }

  #field(owner: Model.Type | undefined, selected: Selected): string {
    const { field, args, selection = [] } = selected;
    if (owner && isManyRelation(field)) return this.many(listingOf(this.server, owner, field), selected);
    return fieldText(field, args) + braces(this.fields(field.target, selection));
  }
}
