import {
  getNamedType,
  getNullableType,
  isAbstractType,
  isLeafType,
  isListType,
  isRequiredArgument,
  isUnionType,
  type GraphQLInterfaceType,
  type GraphQLNamedType,
  type GraphQLObjectType,
  type GraphQLSchema,
  type GraphQLType,
} from 'graphql';
import { isErrorField, isErrorType } from '../infer/errors.js';
import { listShapeOf } from '../infer/lists.js';
import type { OutputField } from '../recognise/server.js';
import { plain } from '../words.js';
import { isPaged } from './paging.js';
import {
  arrayPlan,
  innermost,
  membersOf,
  objectPlan,
  type LeafPlanner,
  type Members,
  type TypePlan,
} from './type-plan.js';

/** A type that has fields. */
export type Composite = GraphQLObjectType | GraphQLInterfaceType;

/** How many objects deep a result is spelled, unless that makes more fields than `mostFields`. */
const deepest = 4;
const mostFields = 250;

/** Where in a result an object lies. */
interface Place {
  /** How many more objects may follow. */
  readonly room: number;
  /** Whether it is part of a row, whose relations are not followed. */
  readonly inRow: boolean;
}

/** Whether a type has an identifier, and so is a row and no wrapper or value. */
export function isRow(type: Composite): boolean {
  return Object.keys(type.getFields()).some((name) => /^(id|uuid|nodeid)$/.test(plain(name)));
}

/** The fields of a type that are worth having: neither deprecated, unless all are, nor the protocol's own. */
export function contentsOf(schema: GraphQLSchema, type: Composite): OutputField[] {
  const fields = Object.values(type.getFields()).filter(
    (field) => field.name !== 'clientMutationId' && getNamedType(field.type) !== schema.getQueryType(),
  );
  const current = fields.filter(({ deprecationReason }) => deprecationReason == null);
  const kept = current.some((field) => !isErrorField(field)) ? current : fields;
  const [nodes, edges] = ['nodes', 'edges'].map((name) => kept.find((field) => field.name === name));
  const repeated = nodes && edges && (listShapeOf(type)?.cursor ? nodes : edges);
  return kept.filter((field) => field !== repeated);
}

/** Plans the types of results. Rows of tables become models, and other objects plain ones. */
export class ValuePlanner {
  private readonly byPlace = new Map<string, Members>();
  private readonly byContent = new Map<string, Members>();
  private readonly numbers = new Map<Members | undefined, number>();

  /**
   * @param classes - The name of the class for each type that is a table.
   * @param reads - Whether the dialect can select a field of a plain object.
   */
  constructor(
    private readonly schema: GraphQLSchema,
    private readonly classes: ReadonlyMap<GraphQLNamedType, string>,
    private readonly leaf: LeafPlanner,
    private readonly reads: (type: Composite, field: OutputField) => boolean,
  ) {}

  /**
   * The type of a whole result, or `undefined` if none can be spelled.
   *
   * @param only - The fields to take, if the result is an object of which not all are wanted.
   */
  plan(type: GraphQLType, only?: readonly OutputField[]): TypePlan | undefined {
    for (let room = deepest; ; room--) {
      const place = { room, inRow: false };
      const plan = only ? this.object(getNamedType(type) as Composite, place, only) : this.typeOf(type, place);
      if (!plan || room === 2 || (innermost(plan).members?.size ?? 0) <= mostFields) return plan;
    }
  }

  private typeOf(type: GraphQLType, place: Place): TypePlan | undefined {
    const nullable = getNullableType(type);
    if (isListType(nullable)) {
      const item = this.typeOf(nullable.ofType, place);
      return item?.kind === 'one' ? { ...item, kind: 'many' } : arrayPlan(item);
    }
    if (isLeafType(nullable)) return this.leaf(nullable);
    if (isUnionType(nullable)) return undefined;
    const composite = nullable as Composite;
    const target = this.classes.get(composite);
    if (place.inRow && (target ?? isRow(composite))) return undefined;
    if (target) return { kind: 'one', options: {}, target };
    return place.room > 0 ? this.object(composite, place) : undefined;
  }

  private object(type: Composite, { room, inRow }: Place, only?: readonly OutputField[]): TypePlan | undefined {
    const key = [type.name, room, inRow, ...(only?.map(({ name }) => name) ?? [])].join();
    if (!this.byPlace.has(key)) {
      const inner = { room: room - 1, inRow: inRow || isRow(type) };
      const fields = (only ?? contentsOf(this.schema, type)).filter((field) => this.reads(type, field));
      const planned = fields.map((field) => [field.name, this.member(type, field, inner)] as const);
      this.byPlace.set(key, this.shared(membersOf(type.name, planned)));
    }
    const members = this.byPlace.get(key)!;
    return members.fields.size ? objectPlan(members) : undefined;
  }

  private member(owner: Composite, field: OutputField, place: Place): TypePlan | undefined {
    if (field.args.some(isRequiredArgument) || field.name.startsWith('__') || isPaged(field)) return undefined;
    const named = getNamedType(field.type);
    if (named === owner) return undefined;
    const mayFail = isAbstractType(named) && this.schema.getPossibleTypes(named).some(isErrorType);
    if (isRow(owner) || !(mayFail || isErrorField(field))) return this.typeOf(field.type, place);
    // An error is never left out, lest a refusal look like success. A union shows at least which member it is.
    return isUnionType(named)
      ? this.typeName(field.type)
      : this.typeOf(field.type, { room: Math.max(place.room, 1), inRow: false });
  }

  private typeName(type: GraphQLType): TypePlan | undefined {
    const nullable = getNullableType(type);
    if (isListType(nullable)) return arrayPlan(this.typeName(nullable.ofType));
    return objectPlan(this.shared(membersOf(String(nullable), [['__typename', { kind: 'string', options: {} }]])));
  }

  /** The first members that were like these, so that the file declares them once. */
  private shared(members: Members): Members {
    const parts = [...members.fields].map(([name, plan]) => `${name}:${this.numbers.get(innermost(plan).members)}`);
    const key = [members.type, ...parts, ...members.omitted].join();
    if (!this.byContent.has(key)) {
      this.byContent.set(key, members);
      this.numbers.set(members, this.numbers.size);
    }
    return this.byContent.get(key)!;
  }
}
