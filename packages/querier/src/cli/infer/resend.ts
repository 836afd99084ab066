import { getNamedType } from 'graphql';
import type { CrudConfig } from '../../dialects/crud/config.js';
import { presetsOf } from './defaults.js';
import type { Candidate } from './entities.js';
import { wireOf, type Taken } from './inputs.js';
import { slotsIn, type Placement, type Slot } from './slots.js';
import type { Action } from './verbs.js';
import type { Write } from './writes.js';

/** Whether an update's name or description tells that it clears what is left out. */
export function saysItReplaces({ field, reading }: Candidate, taken: readonly Taken[]): boolean {
  const inputs = taken.flatMap(({ slots }) => slots.map(({ parent }) => parent?.description));
  return (
    reading.rest.some((word) => /^(replace|put|set)$/.test(word)) ||
    /\breplaces?\b|overwrit|omitted.*(null|clear|reset)/i.test([field.description, ...inputs].join(' '))
  );
}

/** The fields that an update must send although they have not changed. */
export function resendOf(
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
  // An update that is shaped like a create may take what is left out for null.
  const replaces =
    action === 'save' || sharesInput || slots.some(({ required }) => required) || saysItReplaces(candidate, taken);
  if (replaces) return true;
  const defaulted = taken.filter((one) => one.slots.some(({ fallback }) => fallback !== undefined));
  return defaulted.length ? defaulted.map(({ member }) => wireOf(member)) : undefined;
}

/** A field that every update would send back as it was read, although it may not read as it is stored. */
export function distortedBy(taken: readonly Taken[], resend: CrudConfig.Update['resend']): Taken | undefined {
  return taken.find(({ member, input }) => {
    const isResent = resend === true ? !input?.add : resend?.includes(wireOf(member));
    return isResent && presetsOf(member).length > 0;
  });
}

/** Takes away the means to set a `many` whole where a read may give only a part of it. */
export function withoutPartialSets(taken: readonly Taken[]): Taken[] {
  return taken.flatMap((one) => {
    const { member, input } = one;
    if (!('kind' in member) || member.kind !== 'many' || !presetsOf(member).length) return one;
    return (input?.add ?? input?.remove) ? { ...one, input: { ...input, set: undefined } } : [];
  });
}

/** The inputs beside a row's values that no field gives, and that an update which replaces the row would clear. */
export function unfilledBy(taken: readonly Taken[], given: readonly Placement[]): Slot[] {
  const parents = taken.flatMap(({ slots }) => slots.flatMap(({ parent }) => parent ?? []));
  return parents
    .filter(({ path }, at) => parents.findIndex((other) => other.path === path) === at)
    .flatMap(slotsIn)
    .filter(
      ({ leaf, deprecated, word }) => leaf && !deprecated && !/^(id|clientmutationid|clear.+)$|password/.test(word),
    )
    .filter(({ path }) => !given.some(([slot]) => slot.path === path));
}
