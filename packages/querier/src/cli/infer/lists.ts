import {
  getNamedType,
  getNullableType,
  isLeafType,
  isListType,
  isRequiredArgument,
  type GraphQLObjectType,
  type GraphQLType,
} from 'graphql';
import type { OutputField } from '../recognise/server.js';
import { fieldOf, fieldsOf, listOf, objectOf } from '../recognise/shapes.js';
import { plain, wordsOf } from '../words.js';
import { isErrorField } from './errors.js';
import { bareNoun, pluralsOf, singularsOf } from './nouns.js';

/** Where the rows of a list lie in a field's value, and what is said about them. Paths have dots. */
export interface ListShape {
  /** The type of a row. */
  readonly type: GraphQLObjectType;
  /** The path to the rows, such as `edges.node`. Empty for a plain list. */
  readonly rows: string;
  /** The path to the number of matches on all pages. */
  readonly total?: string;
  /** The path to whether rows follow. */
  readonly more?: string;
  /** The path to the cursor or token of the next page. */
  readonly next?: string;
  /** The path to the cursor beside each row, such as `edges.cursor`. */
  readonly cursor?: string;
}

const rowNames = /^(nodes|items|docs|data|results?|rows|records|list|entries|content|collection|elements|values|hits)$/;
const pageTypes =
  /^(connection|page|paginator|pagination|list|collection|segment|slice|batch|chunk|window|feed|listing|results?|response|payload|output)$/;
const metaNames = /^(page|paging|pagination|paginator)?(info|meta|metadata)?$|^(aggregate|cursors?)$/;

/** The names of each fact about a page, surest first. */
const facts = {
  total: [
    /^(total(count|items|docs|elements|records|results|rows|entries|size|hits)?|(items?|records?)total)$/,
    /^(filter(ed)?count|count|(items?|records?|rows?|match|results?)count|matches|numfound)$/,
  ],
  more: [/^(has(next|more)(pages?|items|results)?|more(pages|items|results|available)?|(is)?truncated)$/],
  next: [
    /^(endcursor|next(page)?(token|cursor|key)|continuation(token)?)$/,
    /^(cursor|after|aftercursor|next)$/,
    /^(?!prev|start|first|before).*(token|cursor|marker|bookmark|continuation)$|^last(evaluated)?key$/,
    /^(next|continue|resume|scroll)(?!.*(ur[il]|link|href|at|date|time)$)|^(position|checkpoint)$/,
  ],
};

/** What only a page tells, although the dialect has no use for it. */
const pageFacts = /^((total|num|numberof)?pages|pagecount|(current|next|last)?page|pagesize|perpage|offset)$/;

function readable(type: GraphQLType | undefined): OutputField[] {
  return fieldsOf(type).filter(({ args }) => !args.some(isRequiredArgument));
}

/** The single values of a page by their paths, those in `pageInfo` and the like included. */
function leavesOf(type: GraphQLType, prefix = '', depth = 0): [path: string, field: OutputField][] {
  return readable(type).flatMap((field): [string, OutputField][] => {
    if (isLeafType(getNullableType(field.type))) return [[prefix + field.name, field]];
    const inner = depth < 2 && metaNames.test(plain(field.name)) && objectOf(field.type);
    return inner ? leavesOf(inner, `${prefix}${field.name}.`, depth + 1) : [];
  });
}

function factsOf(page: GraphQLObjectType): Pick<ListShape, 'total' | 'more' | 'next'> {
  const leaves = leavesOf(page);
  const find = (names: RegExp[], fits: (scalar: string) => boolean): string | undefined =>
    names
      .flatMap((name) => leaves.filter(([, field]) => name.test(plain(field.name))))
      .find(([, field]) => fits(getNamedType(field.type).name))?.[0];
  // A total may be named after the rows: `totalAlbums`, `albumCount`.
  const rowWords = readable(page).flatMap(({ name, type }) =>
    listOf(type) ? [plain(name), bareNoun(listOf(type)!.name)] : [],
  );
  const nouns = rowWords.flatMap((word) => [word, ...pluralsOf(word), ...singularsOf(word)]).join('|');
  const ownTotals = nouns ? [new RegExp(`^(total(${nouns})(count)?|(${nouns})(total|count))$`)] : [];
  return {
    total: find([facts.total[0]!, ...ownTotals, facts.total[1]!], (scalar) => /int|long|float/i.test(scalar)),
    more: find(facts.more, (scalar) => scalar === 'Boolean'),
    // A number is a cursor only by name, since `next` may be that of a page.
    next:
      find(facts.next, (scalar) => !/^(Int|Float|Boolean)$/.test(scalar)) ??
      // Beside `since`, it only repeats the window that was asked for.
      (fieldOf(page, 'since') ? undefined : find([/^until$/], (scalar) => scalar === 'String')) ??
      find([/^(next(page)?|end)(cursor|token)$|^cursor$/], (scalar) => scalar === 'Int'),
  };
}

const pagingWords =
  /page|limit|offset|size|count|total|^has|next|prev|cursor|token|skip|take|first|last|start|end|more|empty|^(number|from|to|success|ok|message|status|code)|error/;

/** Whether a type has values of its own, so that it is a row with a list and not a wrapper around one. */
function isRow(type: GraphQLObjectType): boolean {
  const names = fieldsOf(type).flatMap((field) => (isLeafType(getNullableType(field.type)) ? plain(field.name) : []));
  if (names.some((name) => /^(id|uuid|slug)$/.test(name) || name === `${plain(type.name)}id`)) return true;
  const isPaged =
    fieldOf(type, 'pageInfo') ?? names.find((name) => [facts.more[0]!, facts.next[0]!].some((fact) => fact.test(name)));
  return !isNamedAsPage(type) && !isPaged && names.some((name) => !pagingWords.test(name));
}

function isNamedAsPage({ name }: GraphQLObjectType): boolean {
  return wordsOf(name).some(
    (word, at, all) => /^(paged|paginated)$/.test(word) || (at === all.length - 1 && pageTypes.test(word)),
  );
}

/** How `type` lists objects: as a plain list, a connection, or a page that wraps them. */
export function listShapeOf(type: GraphQLType): ListShape | undefined {
  const listed = listOf(type);
  if (listed) return { type: listed, rows: '' };
  const page = objectOf(type);
  if (!page || isRow(page)) return undefined;
  const about = factsOf(page);
  const edge = listOf(fieldOf(page, 'edges')?.type);
  const node = objectOf(fieldOf(edge, 'node')?.type);
  if (node) {
    const cursor = fieldOf(edge, 'cursor') && 'edges.cursor';
    const short = listOf(fieldOf(page, 'nodes')?.type) === node && (about.next ?? !cursor);
    return { type: node, ...about, ...(short ? { rows: 'nodes' } : { rows: 'edges.node', cursor }) };
  }

  const lists = readable(page).filter((field) => isListType(getNullableType(field.type)) && !isErrorField(field));
  const usual = lists.filter(({ name }) => rowNames.test(plain(name)));
  const [rows, ...others] = usual.length ? usual : lists;
  const row = listOf(rows?.type);
  if (!row || others.length) return undefined;
  const isPage =
    Object.values(about).some(Boolean) ||
    leavesOf(page).some(([, { name }]) => pageFacts.test(plain(name))) ||
    isNamedAsPage(page) ||
    (usual.length > 0 && fieldsOf(page).length === 1);
  return isPage ? { type: row, rows: rows!.name, ...about } : undefined;
}
