import {
  getNamedType,
  getNullableType,
  isInputObjectType,
  isListType,
  isRequiredArgument,
  isScalarType,
  type GraphQLArgument,
  type GraphQLInputField,
  type GraphQLInputObjectType,
  type GraphQLType,
} from 'graphql';
import type { OutputField } from '../recognise/server.js';
import { inputFieldsOf } from '../recognise/shapes.js';
import {
  arrayPlan,
  membersOf,
  objectPlan,
  withOptions,
  type LeafPlanner,
  type Members,
  type TypePlan,
} from './type-plan.js';

type Input = GraphQLArgument | GraphQLInputField;

/** The most fields, at all depths, that are spelled out for an argument, and for an object inside one. */
const mostInArgument = 300;
const mostInMember = 60;

/** The arguments of a function. */
export interface Arguments {
  /** Those that the caller gives. */
  readonly members: Members;
  /** The type of the one argument that holds them, if they travel so. */
  readonly input?: string;
}

/** Whether a type is a file, or cannot be given without one. */
function needsUpload(type: GraphQLType, above: readonly GraphQLType[] = []): boolean {
  const named = getNamedType(type);
  if (!isInputObjectType(named)) return /^(File)?Upload(File)?$|^File$/i.test(named.name) && isScalarType(named);
  const inner = (field: Input): boolean => isRequiredArgument(field) && needsUpload(field.type, [...above, named]);
  return !above.includes(named) && inputFieldsOf(named).some(inner);
}

/** Plans the arguments of root fields, and each input type once. */
export class ArgumentPlanner {
  private readonly members = new Map<GraphQLInputObjectType, Members>();
  private readonly sizes = new Map<GraphQLInputObjectType, number>();

  /** @param keeps - Whether the dialect sends a member of an enum as it is. */
  constructor(
    private readonly leaf: LeafPlanner,
    private readonly keeps: (member: string) => boolean,
  ) {}

  /** The arguments of `field`, or `undefined` if it cannot be called without a file. */
  plan(field: OutputField): Arguments | undefined {
    if (field.args.some((argument) => isRequiredArgument(argument) && needsUpload(argument.type))) return undefined;
    const [sole, ...others] = field.args;
    const input = getNullableType(sole?.type);
    // An optional `input` with required members can be left out only as a whole.
    const flat =
      sole?.name === 'input' &&
      !others.length &&
      isInputObjectType(input) &&
      (isRequiredArgument(sole) || !inputFieldsOf(input).some(isRequiredArgument));
    if (!flat) return { members: this.declare(field.name, field.args, true) };
    const inputs = inputFieldsOf(input).filter(
      (member) => member.name !== 'clientMutationId' || isRequiredArgument(member),
    );
    return { members: this.declare(input.name, inputs, true), input: input.name };
  }

  private declare(owner: string, inputs: readonly Input[], outermost: boolean): Members {
    const planned = inputs.map((input) => {
      const plan = needsUpload(input.type) ? undefined : this.typeOf(input.type, outermost);
      return [input.name, plan && withOptions(plan, { required: isRequiredArgument(input) })] as const;
    });
    return membersOf(owner, planned);
  }

  /** An input that is recursive or too large is passed through as JSON. An argument still shows its first level. */
  private typeOf(type: GraphQLType, outermost: boolean): TypePlan | undefined {
    const nullable = getNullableType(type);
    if (isListType(nullable)) return arrayPlan(this.typeOf(nullable.ofType, outermost));
    if (!isInputObjectType(nullable)) {
      const leaf = this.leaf(nullable);
      return leaf.values?.some((member) => !this.keeps(member)) ? { kind: 'string', options: leaf.options } : leaf;
    }
    const members = outermost || this.sizeOf(nullable) <= mostInMember ? this.membersOf(nullable) : undefined;
    const fits = members && members.fields.size > 0 && members.size <= mostInArgument;
    return fits ? objectPlan(members, nullable.name) : { kind: 'json', options: { scalar: nullable.name } };
  }

  private membersOf(type: GraphQLInputObjectType): Members {
    if (!this.members.has(type)) this.members.set(type, this.declare(type.name, inputFieldsOf(type), false));
    return this.members.get(type)!;
  }

  /** The number of fields at all depths, which is endless for a type that leads to a cycle. */
  private sizeOf(type: GraphQLInputObjectType): number {
    if (!this.sizes.has(type)) {
      this.sizes.set(type, Infinity);
      const inner = inputFieldsOf(type).map((field) => getNamedType(field.type));
      const size = inner.reduce((sum, member) => sum + 1 + (isInputObjectType(member) ? this.sizeOf(member) : 0), 0);
      this.sizes.set(type, size);
    }
    return this.sizes.get(type)!;
  }
}
