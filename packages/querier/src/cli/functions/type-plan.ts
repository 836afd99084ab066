import { getNamedType, type GraphQLType } from 'graphql';
import { commonValue } from '../infer/values.js';
import { memberNames } from '../pull/naming.js';
import type { FieldPlan } from '../pull/plan.js';
import { valueOf } from '../recognise/scalars.js';
import type { Table } from '../recognise/server.js';

/** The fields of a plain object, or the arguments of a function. Types that are alike share one. */
export interface Members {
  /** The GraphQL type that has them. */
  readonly type: string;
  /** By their names in the file. */
  readonly fields: ReadonlyMap<string, TypePlan>;
  /** The server's names for those that are not declared. */
  readonly omitted: readonly string[];
  /** The number of fields at all depths. */
  readonly size: number;
}

/** One call of a `t.*` function in an argument or a result. */
export interface TypePlan extends FieldPlan {
  readonly item?: TypePlan;
  /** What an `object` holds. */
  readonly members?: Members;
}

/** The type inside any lists. */
export function innermost(plan: TypePlan): TypePlan {
  return plan.item ? innermost(plan.item) : plan;
}

/** The plan with more options, which stand in a fixed order. */
export function withOptions(plan: TypePlan, options: { name?: string; required?: boolean }): TypePlan {
  const { name, required } = options;
  return { ...plan, options: { ...(name && { name }), ...plan.options, ...(required && { required }) } };
}

/** Gives names to fields that are listed under the server's. Those without a plan are omitted. */
export function membersOf(type: string, byWire: readonly (readonly [string, TypePlan | undefined])[]): Members {
  const declared = byWire.filter((entry): entry is [string, TypePlan] => entry[1] !== undefined);
  const names = memberNames(declared.map(([wire]) => wire));
  const fields = new Map(
    declared.map(([wire, plan]) => {
      const name = names.get(wire)!;
      return [name, name === wire ? plan : withOptions(plan, { name: wire })];
    }),
  );
  const size = declared.reduce((sum, [, plan]) => sum + 1 + (innermost(plan).members?.size ?? 0), 0);
  return { type, fields, size, omitted: byWire.flatMap(([wire, plan]) => (plan ? [] : wire)) };
}

/** A `t.object`. One that is sent names its input type. */
export function objectPlan(members: Members, scalar?: string): TypePlan {
  return { kind: 'object', options: scalar ? { scalar } : {}, fields: members.fields, members };
}

/** A `t.array`, if its elements have a type. */
export function arrayPlan(item: TypePlan | undefined): TypePlan | undefined {
  return item && { kind: 'array', options: {}, item };
}

/** Gives the type of one scalar or enum. */
export type LeafPlanner = (type: GraphQLType) => TypePlan;

/** Where a scalar's name leaves its kind open, it is the one that was found for the columns of `tables`. */
export function leafPlanner(tables: readonly Table[]): LeafPlanner {
  const columns = tables.flatMap((table) => table.columns.map(({ value }) => value.item ?? value));
  const settled = new Map(columns.flatMap(({ kind, scalar }) => (isOpen(kind) ? [] : [[scalar, kind] as const])));
  return (type): TypePlan => {
    const { kind, scalar, values } = commonValue(valueOf(getNamedType(type), false, () => false)!);
    return { kind: isOpen(kind) ? (settled.get(scalar) ?? kind) : kind, values, options: scalar ? { scalar } : {} };
  };
}

/** A `Date` has a time on some servers. */
function isOpen(kind: TypePlan['kind']): boolean {
  return kind === 'custom' || kind === 'day';
}
