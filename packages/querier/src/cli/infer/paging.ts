import type { GraphQLObjectType } from 'graphql';
import type { CrudConfig } from '../../dialects/crud/config.js';
import type { OutputField } from '../recognise/server.js';
import { fieldOf, fieldsOf, objectOf } from '../recognise/shapes.js';
import { plain, wordsOf } from '../words.js';
import { pathOf } from './doubts.js';
import { listShapeOf, type ListShape } from './lists.js';
import { bareNoun, isSameNoun, wordSet } from './nouns.js';
import { argsOf, complete, depthOf, named, slotsIn, slotsOf, typeNameOf, type Placement, type Slot } from './slots.js';

const limits = wordSet(`limit first take pagesize perpage itemsperpage rowsperpage resultsperpage pagelimit maxresults
  maxitems maxresultcount batchsize chunksize fetchsize pagelength maxcount maxrows numresults
  numitems howmany top per size count max length num`);
const offsets = wordSet('offset skip start startindex skipcount startat from');
const pages = wordSet('page pagenumber pageno pagenum pageindex pageidx currentpage number');
const cursors = wordSet(`after nexttoken pagetoken cursor aftercursor nextcursor pagecursor continuationtoken
  continuation nextpagetoken startafter startingafter afterid token next startkey exclusivestartkey lastkey
  marker nextmarker bookmark continuefrom fromcursor startcursor resumetoken paginationtoken lastid page`);
const groups = wordSet(`options opts pagination paging paginate page pageable pager pagerequest pageinput slice input
  params args query request req criteria`);

/** The slots of a list, with the members of those that only group others, such as `options` and `pagination`. */
export function listSlotsOf(field: OutputField): Slot[] {
  const isPaging = (slot: Slot): boolean =>
    isNumber(slot) && /^(limit|offset|skip|take|perpage|pagesize)$/.test(slot.word);
  const expand = (slot: Slot): Slot[] => {
    if (slot.leaf || slot.list || depthOf(slot) > 2) return [slot];
    const members = slotsIn(slot);
    const combines = named(members, ['and', 'or']) !== undefined;
    const isGroup =
      members.some(isPaging) || groups.has(slot.word) || /(pagination|paging|options)(input|args?)?$/.test(slot.word);
    return isGroup && !combines ? members.flatMap(expand) : [slot];
  };
  return slotsOf(field).flatMap(expand);
}

function isNumber(slot: Slot): boolean {
  return slot.leaf && !slot.list && /int$|^(Float|Long|Short)$|amount|limit/i.test(typeNameOf(slot));
}

/** Whether a number is named as the most rows in the list's own words: `maxTracks`, `trackLimit`, `numberOfResults`. */
function isNamedAsLimit({ word }: Slot, { type }: ListShape): boolean {
  const [, before, after] =
    /^(?:max|num|limit|first|top)(?:numberof|berof|of)?(.+)$|^(.+?)(?:limit|perpage|pagesize)$/.exec(word) ?? [];
  const noun = before ?? after ?? '';
  const own = bareNoun(type.name);
  const last = wordsOf(type.name).filter((part) => own.endsWith(part));
  const isOwn = [own, ...last].some((other) => isSameNoun(other, noun));
  return isOwn || /^(result|item|row|record|count|size|n)s?$|^entries$/.test(noun) || word === 'n';
}

/** The slot that takes a page's token back, by the token's name: `pageKey` for `nextPageKey`. */
function takerOf(slots: readonly Slot[], next: string): Slot | undefined {
  const word = plain(next.split('.').at(-1)!);
  const texts = slots.filter((slot) => !slot.required && /string|^ID$|cursor|token/i.test(typeNameOf(slot)));
  const alike = texts.filter((slot) => /(token|cursor)$|^(resume|continue)|^(from|start)$/.test(slot.word));
  const counterparts = [word, word.replace(/^next/, ''), ...(word === 'until' ? ['since'] : [])];
  return named(texts, counterparts) ?? (alike.length === 1 ? alike[0] : undefined);
}

/** The slots by which a list pages. */
export interface Pager {
  /** The most rows. */
  readonly limit?: Slot;
  /** The rows to skip. */
  readonly offset?: Slot;
  /** The number of the page. */
  readonly page?: Slot;
  /** The cursor or token. */
  readonly after?: Slot;
  /** The path to its next value. */
  readonly cursor?: string;
}

/** Finds the paging slots of a list. A slot that is named after a column is a filter, unless its place says otherwise. */
export function pagerOf(slots: readonly Slot[], shape: ListShape): Pager {
  const inGroup = ({ parent }: Slot): boolean => /pag/.test(parent?.word ?? '');
  const isColumn = (slot: Slot): boolean =>
    fieldsOf(shape.type).some(({ name }) => [plain(name), `max${plain(name)}`].includes(slot.word));
  const paged = named(slots.filter(isNumber), ['page', 'offset', 'skip']);
  const free = slots.filter((slot) => !isColumn(slot) || inGroup(slot) || (paged && /^(page|size)$/.test(slot.word)));
  const numbers = free.filter(isNumber);
  const offset = named(numbers, offsets);
  const page = named(
    numbers.filter((slot) => slot.word !== 'number' || inGroup(slot)),
    pages,
  );
  const beside = numbers.filter(({ parent }) => parent?.path === (offset ?? page)?.parent?.path);
  // Strapi takes `start` with `limit`, and `page` with `pageSize`.
  const limit =
    named(beside, offset || !page ? limits : ['pagesize', 'perpage', ...limits]) ??
    named(numbers, limits) ??
    numbers.find((slot) => isNamedAsLimit(slot, shape));

  const positions = free.filter(
    (slot) => slot.leaf && !slot.list && (!isNumber(slot) || /after|cursor|token|lastid/.test(slot.word)),
  );
  const guessed = shape.next === undefined || (offset ?? page) ? undefined : takerOf(positions, shape.next);
  const after = named(positions, cursors) ?? guessed;
  const byKey =
    after && (/^(after|last)id$/.test(after.word) || (/after/.test(after.word) && typeNameOf(after) === 'ID'));
  const key = byKey ? ['id', '_id'].find((name) => fieldOf(shape.type, name)) : undefined;
  const cursor = shape.next ?? shape.cursor ?? (key && pathOf(shape.rows, key));
  return { limit, offset, page, ...(after && cursor !== undefined && { after, cursor }) };
}

/** The paging slots of a list that is always read whole. Its end does as well as its start there: `last: 10`. */
export function memberPagerOf(field: OutputField, shape: ListShape): Pager {
  const slots = listSlotsOf(field);
  const found = pagerOf(slots, shape);
  // Payload's joins skip a row between numbered pages, so they are read as one page that grows.
  if (shape.rows === 'docs' && !fieldOf(field.type, 'page')) return { limit: found.limit };
  if (found.limit ?? found.offset ?? found.page ?? found.after ?? shape.more) return found;
  return { limit: named(slots.filter(isNumber), ['last', 'lastn', 'latest', 'recent', 'newest']) };
}

/** The placeholder of a page number, whose start may not be known. */
export function pagePlaceholder({ required }: Slot, first?: 0 | 1): string {
  return `$page${first ?? (required ? '01' : '')}`;
}

/** The number of the first page, if the schema or the family of the server tells. */
export function shownFirstPage(page: Slot, field: OutputField): 0 | 1 | undefined {
  if (page.fallback === 0 || page.fallback === 1) return page.fallback;
  const said =
    /\b(?:(0|1|zero|one)[- ](?:based|indexed)|(?:start\w*|begin\w*|count\w*) (?:at|from|with) (0|1|zero|one)\b)/i.exec(
      page.description,
    );
  if (said) return /0|zero/i.test(said[1] ?? said[2]!) ? 0 : 1;
  const has = (type: GraphQLObjectType | undefined, ...names: string[]): boolean =>
    names.every((name) => fieldOf(type, name));
  const wrapper = objectOf(field.type);
  // Payload and mongoose-paginate; Lighthouse.
  return has(wrapper, 'docs', 'hasNextPage') || has(wrapper, 'paginatorInfo') ? 1 : undefined;
}

/** The most rows at once, if the schema's text about a list or its limit tells. */
function shownCap(field: OutputField, limit: Slot | undefined): number | undefined {
  const said = `${limit?.description ?? ''} ${field.description ?? ''}`;
  const bound =
    /\b(?:max(?:imum)?(?: allowed)?(?: value)?(?: of| is|:)?|at most|no more than|up to|capped at|limited to|between 1 and|1 ?(?:-|to|\.\.)) ?(\d+)\b(?! (?:char|day|hour|level|byte))/i;
  const [, most] =
    bound.exec(said) ??
    (limit ? null : /\b(?:first|latest|last|newest|top) (\d+)\b(?! (?:day|hour|month))/i.exec(said)) ??
    [];
  return Number(most) > 0 ? Number(most) : undefined;
}

/** How a list pages: the placements of its arguments, and the paths into its reply. */
export function pagingOf(
  field: OutputField,
  { limit, offset, page, after, cursor }: Pager,
  { rows, total, more, next }: ListShape,
  firstPage: () => 0 | 1 | undefined,
): { placements: Placement[]; members: CrudConfig.Members } {
  const position = (): Placement | undefined => {
    if (offset) return [offset, '$offset'];
    if (after && !page?.required) return [after, '$after'];
    return page && [page, pagePlaceholder(page, firstPage())];
  };
  const placed = position();
  const placements: Placement[] = [...(limit ? [[limit, '$limit'] as const] : []), ...(placed ? [placed] : [])];
  const byCursor = placed?.[1] === '$after';
  // A token that cannot be sent back still shows that the list was cut.
  const sign = (placed ?? more ?? /endcursor/i.test(next ?? '')) ? undefined : next;
  const members = { rows: rows || undefined, total, more, cursor: byCursor ? cursor : sign };
  const cap = shownCap(field, limit);
  return { placements, members: { ...members, max: placed && (!limit || cap! >= 100) ? undefined : cap } };
}

/**
 * How a field that lists rows is read to its end, or `undefined` if it is no list.
 *
 * @param firstPage - The number of the first page, for a slot of which the schema does not tell it.
 */
export function membersOf(
  field: OutputField,
  firstPage: (page: Slot) => 0 | 1 | undefined = () => undefined,
): CrudConfig.Members | undefined {
  const shape = listShapeOf(field.type);
  if (!shape) return undefined;
  const pager = memberPagerOf(field, shape);
  const paging = pagingOf(field, pager, shape, () => shownFirstPage(pager.page!, field) ?? firstPage(pager.page!));
  const { placements } = complete(field, paging.placements);
  // A count costs the server more, and some give it only on request.
  const ends = paging.members.more ?? paging.members.cursor ?? (isSureTotal(shape) ? undefined : '');
  return { args: argsOf(placements), ...paging.members, total: ends === undefined ? shape.total : undefined };
}

/** Whether a list's number is named as a total. A `count` may be that of one page. */
export function isSureTotal({ total }: ListShape): boolean {
  return /total|aggregate|filter/i.test(total ?? '');
}

/** Whether a list can be asked for more than its start. */
export function canPage({ args }: CrudConfig.Members): boolean {
  return /"\$(offset|page|after)/.test(JSON.stringify(args ?? {}));
}
