import { getNamedType, type GraphQLObjectType, type GraphQLSchema } from 'graphql';
import type { CrudConfig } from '../../dialects/crud/config.js';
import type { OutputField } from '../recognise/server.js';
import { fieldOf } from '../recognise/shapes.js';
import { plain } from '../words.js';
import { doubtAbout, hasOtherSenses } from './deletes.js';
import type { Candidate } from './entities.js';
import { takenBy, wireOf, type Taken } from './inputs.js';
import { isSelector, keyIn, unwrapped, type Key } from './keys.js';
import type { Found } from './reads.js';
import { distortedBy, resendOf, saysItReplaces, unfilledBy, withoutPartialSets } from './resend.js';
import { isNoUnlink, resultOf } from './results.js';
import { textOf } from './json.js';
import { argsOf, complete, depthOf, slotsOf, spread, type Placement, type Slot } from './slots.js';
import type { Draft } from './tables.js';
import { conversionOf } from './values.js';
import { startingVerbs, verbOf, writeVerbs, type Action } from './verbs.js';

/** A create, an update or a delete. */
export interface Write extends Found<CrudConfig.Update> {
  /** The fields that it takes. */
  readonly taken: readonly Taken[];
}

/** A root field that is such a write, with how sure that is; or else why it is not, if the user should know. */
type Verdict = (Write & { readonly rank: number; readonly warning: string }) | { readonly refusal: string } | undefined;

type Kind = 'create' | 'update' | 'delete';

/** What the writes of one table are found with. */
export interface Scene {
  /** The schema. */
  readonly schema: GraphQLSchema;
  /** The table. */
  readonly table: Draft;
  /** The types of all tables. */
  readonly types: ReadonlySet<GraphQLObjectType>;
}

/** Spreads `$data` into the input object that takes most of it, and gives each other slot its own member. */
function dataPlacements(taken: readonly Taken[]): Placement[] {
  const slots = [...new Map(taken.flatMap((one) => one.slots).map((slot) => [slot.path, slot])).values()];
  const inside = (parent: Slot | undefined): Slot[] => slots.filter((slot) => slot.parent?.path === parent?.path);
  const [main] = slots.flatMap(({ parent }) => parent ?? []).sort((a, b) => inside(b).length - inside(a).length);
  const placed = slots.map((slot): Placement =>
    main && slot.parent?.path === main.path ? [slot] : [slot, `$data.${slot.name}`],
  );
  return main ? [...placed, spread(main, '$data')] : placed;
}

/** The slots that want the stored version of a row, which is the server's to change. */
function versionPlacements({ table }: Scene, slots: readonly Slot[], created: readonly Taken[]): Placement[] {
  return table.columns.flatMap((column): Placement[] => {
    const name = plain(column.field.name);
    if (!/^((lock|row)?version|revision|rev|etag)$/.test(name)) return [];
    const ofCreate = created.find(({ member }) => member === column)?.slots[0];
    // An input that serves both writes has an optional counter, which only the update uses.
    const isShared = ({ parent, path, required, type }: Slot): boolean =>
      !required &&
      /^(Int|Long)$/.test(getNamedType(type).name) &&
      slots.some((other) => other.path === path && String(other.parent?.type) === String(parent?.type) && parent);
    const isOrdinary = !column.field.name.startsWith('_') && ofCreate !== undefined && !isShared(ofCreate);
    const words = [
      ...(isOrdinary ? [] : [name]),
      ...['expected', 'current', 'base', 'if'].map((prefix) => prefix + name),
      'ifmatch',
    ];
    const fitting = slots.filter(({ word, leaf }) => leaf && words.includes(word));
    const slot = fitting.find(({ required }) => required) ?? fitting[0];
    const conversion = slot && conversionOf(column.field.type, slot.type);
    return slot && conversion !== undefined ? [[slot, `$base.${column.field.name}${conversion}`]] : [];
  });
}

/** The slots of a delete that want the row's parent, as in `deleteComment(postId, id)`. A user's is the caller's to give. */
function ownerPlacements(table: Draft, field: OutputField, slots: readonly Slot[]): Placement[] {
  if (!table.candidates.list.length && !table.candidates.find.length) return [];
  const asked = slots.filter(
    ({ required, leaf, list, word }) =>
      required && leaf && !list && !/(user|author|owner|creator|actor|admin)id$/.test(word),
  );
  return takenBy(table, asked).flatMap(({ member, slots: [slot] }): Placement[] => {
    const isLink = 'kind' in member || /.id$/.test(slot!.word);
    const held = 'kind' in member ? fieldOf(member.target.type, member.target.identifier[0]!)! : member.field;
    const conversion = conversionOf(held.type, slot!.type);
    if (!isLink || conversion === undefined || !isNoUnlink(field, member.field)) return [];
    return [[slot!, `$base.${wireOf(member)}${conversion}`]];
  });
}

/** Whether a name speaks of several rows. */
function isBatch({ plural, reading: { rest } }: Pick<Candidate, 'plural' | 'reading'>): boolean {
  const has = (words: RegExp): boolean => rest.some((word) => words.test(word));
  return (plural || has(/^(many|multiple|bulk|batch|items)$/)) && !has(/^(one|single|item)$/);
}

/** What a write takes: its fields, and the slots that get the stored values of others. */
function inputsOf(
  scene: Scene,
  kind: Kind,
  { field }: Candidate,
  key: readonly Placement[],
  create: Write | undefined,
): { taken: Taken[]; stored: Placement[] } {
  const { table } = scene;
  const all = unwrapped(table, slotsOf(field)).filter(
    (slot) => (!slot.deprecated || slot.required) && !isSelector(slot),
  );
  const masks = all.filter(({ word, type }) => /^(update|field)mask$/.test(word) && /^\[String\b/.test(String(type)));
  const stored = [
    ...(kind === 'create' ? [] : versionPlacements(scene, all, create?.taken ?? [])),
    ...(kind === 'update' ? masks.map((slot): Placement => [slot, '$mask']) : []),
  ];
  const offered = all
    .filter((slot) => ![...key, ...stored].some(([{ path }]) => path === slot.path))
    .sort((a, b) => depthOf(b) - depthOf(a));
  if (kind === 'delete') return { taken: [], stored: [...stored, ...ownerPlacements(table, field, offered)] };
  const taken = takenBy(table, offered).filter(({ member }) => member.field.name !== '_version');
  if (kind === 'create') return { taken, stored };

  // Beside an object of values, a column that is an argument of its own helps to find the row.
  const isOuter = ({ slots }: Taken): boolean => slots.every(({ parent }) => !parent);
  const locates = (one: Taken): boolean => 'value' in one.member && isOuter(one) && !taken.every(isOuter);
  const located = taken.filter((one) => locates(one) && one.slots[0]!.required && !one.input);
  return {
    taken: taken.filter((one) => !locates(one) && !table.identifier.includes(wireOf(one.member))),
    stored: [...stored, ...located.map(({ member, slots }): Placement => [slots[0]!, `$base.${member.field.name}`])],
  };
}

/** Whether a call makes a row, and is not about one that exists, as `addMember(userId)` and `openTicket(id)` are. */
function makesRow({ table }: Scene, verb: string, key: Key | undefined, taken: readonly Taken[]): boolean {
  const slots = key?.placements.map(([slot]) => slot) ?? [];
  // One identifier beside a list of rows is their parent's.
  const isListed = taken.some((one) => one.slots.some(({ parent }) => parent?.list));
  if (isListed && slots.some(({ parent }) => !parent)) return false;
  if (verb === 'create' || verb === 'insert' || !key) return true;
  if (!writeVerbs.create.has(verb)) return false;
  const setsValues = taken.some(({ member }) => 'value' in member && !table.identifier.includes(member.field.name));
  return setsValues || table.identifier.length > 1;
}

/** How far a write is from the plain one, as a number to sort by. */
function rankOf(kind: Kind, action: Action, { field, reading, plural }: Candidate, verb: string): number {
  const drawbacks = [
    action === 'save',
    isBatch({ plural, reading }),
    reading.rest.some((word) => /^(details|info|data)$/.test(word)),
    field.deprecationReason != null,
    action === 'create' && startingVerbs.has(verb),
    verb !== kind,
    reading.by !== undefined,
  ];
  return drawbacks.reduce((sum, drawback) => sum * 2 + Number(drawback), 0);
}

function judge(scene: Scene, kind: Kind, action: Action, candidate: Candidate, create: Write | undefined): Verdict {
  const { schema, table, types } = scene;
  const { field, reading } = candidate;
  const verb = verbOf(action as Kind, reading)!;
  const result = resultOf(schema, table, field, kind, types);
  const key = keyIn(table, table.identifier, candidate);
  const refuse = (why: string): Verdict => ({ refusal: `${why}, so it is not the model's ${kind}.` });
  if (!result || (kind === 'create' && reading.by !== undefined)) return undefined;
  if (kind !== 'create' && !key) return refuse("it does not take the row's identifier");

  // An upsert that always needs the identifier gets that of a new row from the client.
  const isGiven = verb === 'upsert' || !/id$/i.test(table.identifier.join());
  const namesRow =
    kind === 'create' && (action === 'create' || (isGiven && key?.placements.every(([slot]) => slot.required)));
  const address = namesRow ? [] : (key?.placements ?? []);
  const { taken, stored } = inputsOf(scene, kind, candidate, address, create);
  const given = [...(kind === 'create' ? [] : address), ...stored, ...dataPlacements(taken)];
  const { placements, unmet } = complete(field, given);
  const blank = placements.flatMap(([slot, template]) =>
    textOf(template) === '{}' && fieldOf(table.type, slot.name) ? slot : [],
  );
  const needed = [...unmet, ...blank].map(({ name }) => name).join(', ');
  if (needed)
    return refuse(
      `it needs ${needed}, which ${kind === 'delete' ? 'is not the identifier' : 'no field of the model gives'}`,
    );
  const doubt = kind === 'delete' ? doubtAbout(scene, field, verb, given, create) : undefined;
  if (doubt) return refuse(doubt);
  // A call in the plural must still be sure to reach only the rows that it is given.
  const isExact = kind === 'create' ? given.some(([{ parent }]) => parent?.list) : key!.batch;
  if ((isBatch(candidate) && !isExact) || (kind !== 'delete' && !taken.length)) return undefined;
  const hasValues = taken.some(({ member }) => !table.identifier.includes(wireOf(member)));
  if (action === 'save' && !hasValues) return undefined;
  if (kind === 'create' && !makesRow(scene, verb, action === 'create' ? key : undefined, taken)) return undefined;
  const isNamed = taken.some(({ member }) => table.identifier.includes(wireOf(member)));
  if (kind === 'create' && result.ok !== undefined && (result.row ?? result.id) === undefined && !isNamed) {
    return refuse('it does not tell the identifier of the new row');
  }

  const resend = kind === 'update' ? resendOf(candidate, action, taken, create) : undefined;
  const distorted = distortedBy(taken, resend);
  if (distorted) return refuse(`it must send ${wireOf(distorted.member)} back, which may not read as it is stored`);
  const unfilled = (resend === true ? unfilledBy(taken, given) : []).map(({ name }) => name).join(', ');
  if (unfilled && saysItReplaces(candidate, taken))
    return refuse(`it would clear ${unfilled}, which no field of the model gives`);

  const sent = kind === 'update' ? withoutPartialSets(taken) : taken;
  const inputs = Object.fromEntries(sent.flatMap(({ member, input }) => (input ? [[wireOf(member), input]] : [])));
  const section = {
    field: candidate.name,
    args: argsOf(placements),
    ...result,
    ...(kind === 'delete' && hasOtherSenses(verb) && { confirm: true as const }),
    ...(kind !== 'delete' && { takes: sent.map(({ member }) => wireOf(member)), inputs }),
    resend,
  };
  const takesList = given.some(([slot]) => slot.parent?.list);
  const warning =
    unfilled &&
    `it also takes ${unfilled}, which no field of the model gives. If it clears what is left out, each update loses that.`;
  return {
    root: candidate,
    section,
    taken: sent,
    warning,
    rank: 2 * rankOf(kind, action, candidate, verb) + Number(takesList),
  };
}

/**
 * The root field that creates, updates or deletes one row of a table, if one is sure to. What looks like it but is not
 * goes into the table's findings.
 */
export function writeOf(scene: Scene, kind: Kind, create?: Write): Write | undefined {
  const { candidates, findings } = scene.table;
  const actions: Action[] = kind === 'delete' ? [kind] : [kind, 'save'];
  const verdicts = actions.flatMap((action) =>
    candidates[action].map((candidate) => ({
      name: candidate.name,
      verdict: judge(scene, kind, action, candidate, create),
    })),
  );
  const sound = verdicts
    .flatMap(({ verdict }) => (verdict && 'rank' in verdict ? verdict : []))
    .sort((a, b) => a.rank - b.rank);
  const best = sound.filter(({ rank }) => rank === sound[0]!.rank);
  if (best.length === 1) {
    const { root, warning: text } = best[0]!;
    if (text) findings.push({ kind: 'note', topic: 'doubt', subject: root.name, text });
    return best[0];
  }
  const skip = (subject: string, text: string): number =>
    findings.push({ kind: 'skipped', topic: 'operation', subject, text });
  if (best.length)
    skip(
      best.map(({ root }) => root.name).join(' and '),
      `either could be the ${kind}, so neither is used. Name one in \`${kind}\`.`,
    );
  else
    for (const { name, verdict } of verdicts)
      if (verdict && 'refusal' in verdict && name !== create?.root.name) skip(name, verdict.refusal);
  return undefined;
}
