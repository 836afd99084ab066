import {
  getNamedType,
  getNullableType,
  isLeafType,
  isListType,
  isNonNullType,
  valueFromASTUntyped,
  type GraphQLArgument,
  type GraphQLInputField,
  type GraphQLInputType,
  type ValueNode,
} from 'graphql';
import type { CrudConfig } from '../../dialects/crud/config.js';
import type { OutputField } from '../recognise/server.js';
import { inputFieldsOf } from '../recognise/shapes.js';
import { plain } from '../words.js';

/** A place for a value in a call: an argument, or a member of an input object inside one. */
export interface Slot {
  /** Its name. */
  readonly name: string;
  /** Its name without case and underscores. */
  readonly word: string;
  /** The names from the argument down, with dots. */
  readonly path: string;
  /** Its type. */
  readonly type: GraphQLInputType;
  /** Whether the call is refused without it. */
  readonly required: boolean;
  /** Whether it is a list. */
  readonly list: boolean;
  /** Whether it holds scalars or enums. */
  readonly leaf: boolean;
  /** Whether it is deprecated. */
  readonly deprecated: boolean;
  /** What the server takes if it is left out. */
  readonly fallback: unknown;
  /** The schema's text about it, or `''`. */
  readonly description: string;
  /** The slot of the input object that has it. */
  readonly parent: Slot | undefined;
}

/** What goes into a slot. Without a template, the slot is filled by what is spread into its parent. */
export type Placement = readonly [slot: Slot, template?: CrudConfig.Template];

/** graphql 17 keeps a default under `default`, as a value or as the schema spells it. */
function defaultOf(input: GraphQLArgument | GraphQLInputField): unknown {
  const { value, literal } = (input as { default?: { value?: unknown; literal?: ValueNode } }).default ?? {};
  if (literal) return valueFromASTUntyped(literal);
  return value === undefined ? input.defaultValue : value;
}

function slotOf(input: GraphQLArgument | GraphQLInputField, parent?: Slot): Slot {
  const { name, type, description, deprecationReason } = input;
  const fallback = defaultOf(input);
  return {
    name,
    word: plain(name),
    path: parent ? `${parent.path}.${name}` : name,
    type,
    required: isNonNullType(type) && fallback === undefined,
    list: isListType(getNullableType(type)),
    leaf: isLeafType(getNamedType(type)),
    deprecated: deprecationReason != null,
    fallback,
    description: description ?? '',
    parent,
  };
}

/** The arguments of a field. */
export function slotsOf(field: OutputField): Slot[] {
  return field.args.map((argument) => slotOf(argument));
}

/** The members of a slot that takes an input object, or a list of them. */
export function slotsIn(slot: Slot): Slot[] {
  return inputFieldsOf(slot.type).map((member) => slotOf(member, slot));
}

/** The name of the type inside a slot. */
export function typeNameOf(slot: Slot): string {
  return getNamedType(slot.type).name;
}

/** The slot with the earliest of some words. */
export function named(slots: readonly Slot[], words: Iterable<string>): Slot | undefined {
  return [...words].flatMap((word) => slots.filter((slot) => slot.word === word))[0];
}

/** How many input objects lie around a slot. */
export function depthOf(slot: Slot): number {
  return slot.parent ? depthOf(slot.parent) + 1 : 0;
}

/** Spreads an object into a slot, beside whatever is placed in its members. */
export function spread(slot: Slot, template: string): Placement {
  return [{ ...slot, name: '...', path: `${slot.path}.*`, parent: slot }, template];
}

/** A value as a slot takes it: alone, or as a list of one. */
export function fitted(slot: Slot, template: CrudConfig.Template): Placement {
  return [slot, slot.list ? [template] : template];
}

/** The slots that some placements leave empty, `clientMutationId` aside. */
export function unusedOf(slots: readonly Slot[], placements: readonly Placement[]): Slot[] {
  const isUsed = ({ path }: Slot): boolean => placements.some(([slot]) => `${slot.path}.`.startsWith(`${path}.`));
  return slots.filter((slot) => slot.word !== 'clientmutationid' && !isUsed(slot));
}

/** Flags under which a write only says what it would do. */
const rehearsals = /^(dryrun|validateonly|checkonly|simulate)$/;

/** The placements with those that a call needs besides, and the required slots that nothing can fill. */
export function complete(
  field: OutputField,
  placements: readonly Placement[],
): { placements: Placement[]; unmet: Slot[] } {
  const all = [...placements];
  const unmet: Slot[] = [];
  const visit = (slot: Slot): void => {
    if (placements.some(([{ path }]) => path === slot.path)) return;
    if (placements.some(([{ path }]) => path.startsWith(`${slot.path}.`))) return slotsIn(slot).forEach(visit);
    if (slot.fallback === true && rehearsals.test(slot.word)) all.push([slot, false]);
    if (!slot.required) return;
    if (slot.word === 'clientmutationid') all.push([slot, 'rxrepo']);
    else if (slot.leaf || slot.list) unmet.push(slot);
    else if (!slotsIn(slot).some(({ required }) => required)) all.push([slot, {}]);
    else unmet.push(...(slot.parent ? [slot] : slotsIn(slot).filter(({ required }) => required)));
  };
  slotsOf(field).forEach(visit);
  return { placements: all, unmet };
}

/** The slots directly inside `parent` that placements lead through, each with its template. */
function entriesUnder(parent: Slot | undefined, placements: readonly Placement[]): [Slot, CrudConfig.Template][] {
  const slots = new Map<string, Slot>();
  for (const [placed, template] of placements) {
    for (let slot: Slot | undefined = placed; slot && template !== undefined; slot = slot.parent) {
      if (slot.parent?.path === parent?.path) slots.set(slot.path, slot);
    }
  }
  return [...slots.values()].map((slot) => {
    const own = placements.find(([{ path }]) => path === slot.path)?.[1];
    if (own !== undefined) return [slot, own];
    const members = entriesUnder(slot, placements).map(([{ name }, template]) => [name, template] as const);
    const object = members.length === 1 && members[0]![0] === '...' ? members[0]![1] : Object.fromEntries(members);
    return [slot, slot.list ? [object] : object];
  });
}

/** Placements as the `args` of a config. */
export function argsOf(placements: readonly Placement[]): CrudConfig.Args | undefined {
  const entries = entriesUnder(undefined, placements).map(([{ name, type, required }, template]) => {
    return [`${name}: ${String(required ? type : getNullableType(type))}`, template] as const;
  });
  return entries.length ? Object.fromEntries(entries) : undefined;
}

/** Placements as the object that `parent` takes, or as one with the arguments for its keys. */
export function templateOf(parent: Slot | undefined, placements: readonly Placement[]): CrudConfig.Template {
  return Object.fromEntries(entriesUnder(parent, placements).map(([{ name }, template]) => [name, template]));
}

/** A template whose outer keys have `<field>` or `<Field>` in place of a field's name, so that fields can share it. */
export function withField(template: CrudConfig.Template, field: string): CrudConfig.Template {
  const capital = field.charAt(0).toUpperCase() + field.slice(1);
  const general = (key: string): string =>
    key.startsWith(field) ? `<field>${key.slice(field.length)}` : key.replace(capital, '<Field>');
  return Object.fromEntries(
    Object.entries(template as object).map(([key, inner]) => [general(key), inner as CrudConfig.Template]),
  );
}
