import type { Dialect } from '@rxrepo/data';
import { isRow } from '../shared/reply.js';
import { argumentName, argumentsOf, type Argument } from './arguments.js';
import type { Listing } from './listing.js';
import { own, placeholdersIn, type Values } from './template.js';

/** Relay's arguments for paging backward, which no config names. */
const BACKWARD = ['last', 'before'];

/** The arguments that a caller gave a list, each with the names of its members if it is an object. */
export type Given = Readonly<Record<string, readonly string[]>>;

const pages = (template: unknown): boolean => placeholdersIn(template).length > 0;

/** The members of an object that page a list. */
function pagingMembers(template: Dialect.Row): Dialect.Row {
  return Object.fromEntries(Object.entries(template).filter(([, member]) => pages(member)));
}

/** Whether a caller's own arguments page a list, which is then taken as it comes. */
export function isWindow({ config: { args = {} } }: Listing, given: Given): boolean {
  const isPagedByCaller = ([declaration, template]: [string, unknown]): boolean => {
    const members = own(given, argumentName(declaration));
    if (!members || !isRow(template)) return !!members && pages(template);
    return Object.keys(pagingMembers(template)).some((member) => members.includes(member));
  };
  return BACKWARD.some((name) => own(given, name)) || Object.entries(args).some(isPagedByCaller);
}

/** The name of the argument that is just a list's `$limit`. */
export function limitArgument({ config: { args = {} } }: Listing): string | undefined {
  const declaration = Object.keys(args).find((each) => args[each] === '$limit');
  return declaration && argumentName(declaration);
}

/** What the config adds to a caller's arguments. One that the caller gave too is an object of further members. */
export function addedArguments(listing: Listing, given: Given, page: Values): Argument[] {
  const paged = isWindow(listing, given);
  const added = Object.entries(listing.config.args ?? {}).flatMap(([declaration, template]): [string, unknown][] => {
    if (own(given, argumentName(declaration))) {
      return !paged && isRow(template) && pages(template) ? [[declaration, pagingMembers(template)]] : [];
    }
    return paged && pages(template) && !declaration.endsWith('!') ? [] : [[declaration, template]];
  });
  return argumentsOf(listing, Object.fromEntries(added) as Listing['config']['args'], page);
}
