import { wordSet } from './nouns.js';

/** What a root field may do for a table. `save` both creates and updates. */
export type Action = 'list' | 'count' | 'find' | 'create' | 'update' | 'save' | 'delete';

/** One way to read the name of a root field as an action on a noun. */
export interface Reading {
  /** The noun's words. */
  readonly noun: readonly string[];
  /** The other words. */
  readonly rest: readonly string[];
  /** What follows `by`, in lower case. */
  readonly by: string | undefined;
}

/** The words that may stand on either side of the noun, and those that may stand only before or only after it. */
interface Vocabulary {
  readonly anywhere: ReadonlySet<string>;
  readonly before: ReadonlySet<string>;
  readonly after: ReadonlySet<string>;
}

function vocabulary(anywhere: string, before: string, after: string): Vocabulary {
  return { anywhere: wordSet(anywhere), before: wordSet(before), after: wordSet(after) };
}

const reading = 'get fetch find read load retrieve query select lookup';
const looking = 'show view obtain look up grab pull see display resolve request the';
const numbers = 'one single many multiple bulk batch';

/** Verbs that start something in a domain's own words. They create a row only if they take no identifier. */
export const startingVerbs = wordSet(`open file submit post place log record write compose raise book enroll enrol
  schedule store build report plant publish issue enlist hire admit onboard`);

/** The verbs of each write. The first is its plain name. */
export const writeVerbs = {
  create: wordSet('create insert add new make register'),
  update: wordSet('update edit modify change patch amend revise alter adjust mutate replace put set'),
  save: wordSet('upsert save put store persist'),
  delete: wordSet('delete remove destroy drop erase discard del unregister deregister'),
};

const verbs = (action: keyof typeof writeVerbs): string => `${[...writeVerbs[action]].join(' ')} ${numbers}`;

const vocabularies: Record<Action, Vocabulary> = {
  list: vocabulary(
    `${reading} list all many multiple browse paged paginated paginate search filter filtered`,
    `${looking} every enumerate scan index of`,
    'connection conn page pages pagination collection index listing feed catalog catalogue directory',
  ),
  count: vocabulary(`${reading} count total all many aggregate`, 'num number of', 'meta aggregated'),
  find: vocabulary(
    `${reading} one single unique first`,
    `${looking} describe inspect a an`,
    'detail details info item',
  ),
  create: vocabulary(verbs('create'), `${[...startingVerbs].join(' ')} into a an`, 'item items mutation'),
  update: vocabulary(verbs('update'), 'partial a an', 'item items partial mutation details info data'),
  save: vocabulary(verbs('save'), 'a an', 'mutation'),
  delete: vocabulary(verbs('delete'), 'from a an', 'item items mutation'),
};

/** The verb of a write, if its other words hold exactly one. */
export function verbOf(action: keyof typeof writeVerbs, { rest }: Reading): string | undefined {
  const found = rest.filter((word) => writeVerbs[action].has(word) || (action === 'create' && startingVerbs.has(word)));
  // `addNewAlbum`
  return found.length === 1 || (found.length === 2 && found[1] === 'new') ? found[0] : undefined;
}

function readingsWith(words: readonly string[], by: string | undefined, action: Action): Reading[] {
  const { anywhere, before, after } = vocabularies[action];
  const readings: Reading[] = [];
  for (let start = 0; start < words.length; start++) {
    for (let end = words.length; end > start; end--) {
      readings.push({ noun: words.slice(start, end), rest: [...words.slice(0, start), ...words.slice(end)], by });
      if (!anywhere.has(words[end - 1]!) && !after.has(words[end - 1]!)) break;
    }
    if (!anywhere.has(words[start]!) && !before.has(words[start]!)) break;
  }
  return readings;
}

function isSound(action: Action, found: Reading): boolean {
  const { noun, rest, by } = found;
  // `delete_orders_item` is one order, but `deleteOrderItem` is not.
  if (rest.some((word) => /^items?$/.test(word)) && !noun.at(-1)!.endsWith('s')) return false;
  if (action === 'find') return true;
  if (action === 'list') return by === undefined || /^(filters?|page|query|criteria|where)$/.test(by);
  if (action === 'count') return !by && rest.some((word) => /^(count|total|num|number|meta|aggregated?)$/.test(word));
  return verbOf(action, found) !== undefined;
}

/** The ways to read a name as `action` on some noun with no word left over, the longest noun first. */
export function readingsOf(name: readonly string[], action: Action): Reading[] {
  const words = name
    .join(' ')
    .replace(/\b(create|add|insert|save) or (update|edit)\b/, 'upsert')
    .split(' ');
  const at = words.lastIndexOf('by');
  return [
    ...readingsWith(words, undefined, action),
    ...(at > 0 ? readingsWith(words.slice(0, at), words.slice(at + 1).join(''), action) : []),
  ]
    .filter((found) => isSound(action, found))
    .sort((a, b) => b.noun.length - a.noun.length);
}
