import { getNamedType, type GraphQLObjectType, type GraphQLSchema } from 'graphql';
import type { CrudConfig } from '../../dialects/crud/config.js';
import type { Column, Relation } from '../recognise/server.js';
import { plain } from '../words.js';
import type { Candidate } from './entities.js';
import { takenBy, type Taken } from './inputs.js';
import { isSelector, keyIn, unwrapped, type Key } from './keys.js';
import type { Found } from './reads.js';
import { resultOf } from './results.js';
import { argsOf, complete, slotsOf, spread, type Placement, type Slot } from './slots.js';
import type { Draft } from './tables.js';
import { conversionOf } from './values.js';
import { verbOf, writeVerbs, type Action } from './verbs.js';

/** A create, an update or a delete. */
export interface Write extends Found<CrudConfig.Update> {
  /** The fields that it takes. */
  readonly taken: readonly Taken[];
}

/** A root field that is such a write, with how sure that is; or else why it is not, if the user should know. */
type Verdict = (Write & { readonly rank: number }) | { readonly refusal: string } | undefined;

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

/** The name by which a config knows a field. A relation that has a key column is written through that. */
export function wireOf(member: Column | Relation): string {
  return (('key' in member && member.key) || member).field.name;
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
    const isOrdinary = !column.field.name.startsWith('_') && created.some(({ member }) => member === column);
    const words = [
      ...(isOrdinary ? [] : [name]),
      ...['expected', 'current', 'base', 'if'].map((prefix) => prefix + name),
      'ifmatch',
    ];
    const slot = slots.find(({ word, leaf }) => leaf && words.includes(word));
    const conversion = slot && conversionOf(column.field.type, slot.type);
    return slot && conversion !== undefined ? [[slot, `$base.${column.field.name}${conversion}`]] : [];
  });
}

/** The fields that an update must send although they have not changed. */
function resendOf(
  candidate: Candidate,
  action: Action,
  taken: readonly Taken[],
  create: Write | undefined,
): CrudConfig.Update['resend'] {
  const slots = taken.flatMap((one) => one.slots);
  const inputs = (all: readonly Slot[]): unknown[] =>
    all.flatMap(({ parent }) => (parent ? getNamedType(parent.type) : []));
  const sharesInput = inputs(slots).some((type) =>
    inputs(create?.taken.flatMap((one) => one.slots) ?? []).includes(type),
  );
  const said = [candidate.field.description, ...slots.map(({ parent }) => parent?.description)].join(' ');
  // An update that is shaped like a create may take what is left out for null.
  const replaces =
    action === 'save' ||
    sharesInput ||
    slots.some(({ required }) => required) ||
    candidate.reading.rest.some((word) => /^(replace|put|set)$/.test(word)) ||
    /\breplaces?\b|overwrit|omitted.*(null|clear|reset)/i.test(said);
  if (replaces) return true;
  const defaulted = taken.filter((one) => one.slots.some(({ fallback }) => fallback !== undefined));
  return defaulted.length ? defaulted.map(({ member }) => wireOf(member)) : undefined;
}

/** Whether a call that is named in the plural is still sure to reach only the rows that it is given. */
function isForOne({ plural, reading }: Candidate, key: Key | undefined, placements: readonly Placement[]): boolean {
  const isBatch = plural || reading.rest.some((word) => /^(many|multiple|bulk|batch|items)$/.test(word));
  if (!isBatch || reading.rest.some((word) => /^(one|single|item)$/.test(word))) return true;
  return key ? key.batch : placements.some(([{ parent }]) => parent?.list);
}

function judge(scene: Scene, kind: Kind, action: Action, candidate: Candidate, create: Write | undefined): Verdict {
  const { schema, table, types } = scene;
  const { field, reading } = candidate;
  const verb = verbOf(action as Kind, reading)!;
  const result = resultOf(schema, table, field, kind, types);
  const key = keyIn(table, table.identifier, candidate);
  if (!result || (kind === 'create' && reading.by !== undefined)) return undefined;
  if (kind !== 'create' && !key) {
    return { refusal: `it does not take the row's identifier, so it is not used to ${kind}.` };
  }
  const keySlots = kind === 'create' && action === 'create' ? [] : (key?.placements ?? []);
  const all = unwrapped(table, slotsOf(field)).filter((slot) => !slot.deprecated || slot.required);
  const version = kind === 'create' ? [] : versionPlacements(scene, all, create?.taken ?? []);
  const offered = all.filter(
    (slot) => !isSelector(slot) && ![...keySlots, ...version].some(([{ path }]) => path === slot.path),
  );
  const isKey = ({ member }: Taken): boolean => table.identifier.includes(wireOf(member));
  const isVersion = ({ member }: Taken): boolean => member.field.name === '_version';
  const taken =
    kind === 'delete'
      ? []
      : takenBy(table, offered).filter((one) => !isVersion(one) && (kind === 'create' || !isKey(one)));

  const addressed = kind === 'create' ? [] : [...key!.placements, ...version];
  const given = [...addressed, ...dataPlacements(taken)];
  const { placements, unmet } = complete(field, given);
  if (unmet.length) {
    const names = unmet.map(({ name }) => name).join(', ');
    return {
      refusal: `it needs ${names}, which ${kind === 'delete' ? 'is not the identifier' : 'no field of the model gives'}, so it is not used to ${kind}.`,
    };
  }
  if (!isForOne(candidate, kind === 'create' ? undefined : key, given)) return undefined;
  if (kind !== 'delete' && !taken.length) return undefined;
  if (kind === 'create') {
    // `addMember(teamId, userId)` and `openTicket(id)` are about rows that exist.
    const needsKey = key?.placements.some(([slot]) => slot.required) && table.identifier.length === 1;
    const setsValues = taken.some((one) => 'value' in one.member && !isKey(one));
    const isPlainVerb = /^(create|insert)$/.test(verb);
    if (
      !isPlainVerb &&
      (needsKey
        ? !setsValues || !writeVerbs.create.has(verb)
        : key && action === 'create' && !writeVerbs.create.has(verb))
    )
      return undefined;
    if (result.ok !== undefined && (result.row ?? result.id) === undefined && !taken.some(isKey)) {
      return { refusal: 'it does not tell the identifier of the new row, so it is not used to create.' };
    }
  }

  const inputs = Object.fromEntries(taken.flatMap(({ member, input }) => (input ? [[member.field.name, input]] : [])));
  const section = {
    field: candidate.name,
    args: argsOf(placements),
    ...result,
    ...(kind !== 'delete' && { takes: taken.map(({ member }) => wireOf(member)), inputs }),
    resend: kind === 'update' ? resendOf(candidate, action, taken, create) : undefined,
  };
  const isBatch = given.some(([slot]) => slot.parent?.list) || (kind !== 'create' && key!.batch);
  const doubts = [
    field.deprecationReason != null,
    action === 'save',
    isBatch,
    ![...writeVerbs.create, ...writeVerbs[kind], ...writeVerbs.save].includes(verb),
    verb !== kind,
    reading.by !== undefined,
  ];
  return { root: candidate, section, taken, rank: doubts.reduce((sum, doubt) => sum * 2 + Number(doubt), 0) };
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
  if (best.length === 1) return best[0];
  const skip = (subject: string, text: string): number =>
    findings.push({ kind: 'skipped', topic: 'operation', subject, text });
  if (best.length)
    skip(
      best.map(({ root }) => root.name).join(' and '),
      `either could be the ${kind}, so neither is used. Name one in \`${kind}\`.`,
    );
  else for (const { name, verdict } of verdicts) if (verdict && 'refusal' in verdict) skip(name, verdict.refusal);
  return undefined;
}
