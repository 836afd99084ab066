import {
  getNamedType,
  getNullableType,
  isAbstractType,
  isListType,
  isObjectType,
  isRequiredArgument,
  isUnionType,
  type GraphQLNamedType,
  type GraphQLObjectType,
  type GraphQLSchema,
  type GraphQLType,
} from 'graphql';
import type { CrudConfig } from '../../dialects/crud/config.js';
import { errorsOf, isErrorField, isErrorType } from '../infer/errors.js';
import { listShapeOf } from '../infer/lists.js';
import type { Convention, OutputField } from '../recognise/server.js';
import { fieldOf, fieldsOf, globalIdOf, listOf, objectOf } from '../recognise/shapes.js';
import { hidesPages, isPaged, pagingOf } from './paging.js';
import { innermost, type LeafPlanner, type TypePlan } from './type-plan.js';
import { ValuePlanner, contentsOf, isRow } from './values.js';

/** What a function gives, and where that lies in its root field's value. */
export interface Result {
  /** Its type. */
  readonly returns: TypePlan;
  /** The fields that lead to it, unless `config` says that. */
  readonly path?: string;
  /** What only the config of `crud()` can say: unions, errors as data and pages. */
  readonly config?: CrudConfig.Call;
  /** What its caller should know. */
  readonly advice?: string;
}

/** A point on the way from a root field's value to its result. */
interface Position {
  readonly type: GraphQLType;
  /** Field names, and members of unions in parentheses. */
  readonly steps: readonly string[];
  /** The errors that were passed on the way. */
  readonly errors: readonly CrudConfig.Errors[];
  /** The fields that make up the result, if it is a payload with several, or with none. */
  readonly only?: readonly OutputField[];
}

const unspelled = {
  union: 'gives a union, which a function cannot select from. Use `defineDocument`.',
  group: 'groups other operations, or has only fields that need arguments. Use `defineDocument`.',
};

/** What `pull` says about some results. */
export const advice = {
  errors: 'a refusal comes as data, so the call succeeds. Look for it in the result.',
  nothing: 'its result has only fields that are paged or need arguments, and is not fetched.',
  page: 'gives one page, without a sign of whether more follow. Pass its paging arguments.',
};

/** Whether a connection has lost its rows, as they are a union. */
function lacksRows({ members }: TypePlan, type: GraphQLType): boolean {
  if (!fieldOf(type, 'pageInfo') && !getNamedType(type).name.endsWith('Connection')) return false;
  const edges = members?.fields.get('edges');
  const omitted = [...(members?.omitted ?? []), ...((edges && innermost(edges).members?.omitted) ?? [])];
  return omitted.some((name) => /^(nodes?|edges)$/.test(name));
}

/** Errors with their paths from the root field, which `steps` lead to. */
function behind(steps: readonly string[], errors: readonly CrudConfig.Errors[]): CrudConfig.Errors[] {
  return errors.map((error) => ({ ...error, at: [...steps, error.at].join('.') }));
}

/** Whether the fields of a mutation's value are mutations themselves. To select them all would run them all. */
function isGroup(type: GraphQLObjectType): boolean {
  const byName = /(mutations?|mutationroot|ops|operations|namespace|actions|commands)$/i.test(type.name);
  return !isRow(type) && (byName || fieldsOf(type).some(({ args }) => args.some(isRequiredArgument)));
}

/** PostGraphile puts an edge and the rows that it refers to beside the row in a payload. */
function withoutRepeats(fields: readonly OutputField[]): readonly OutputField[] {
  const own = fields.filter(({ type }) => !(fieldOf(type, 'cursor') && fieldOf(type, 'node')));
  const repeats = (row: OutputField, other: OutputField): boolean =>
    other === row || (objectOf(other.type) !== undefined && fieldOf(row.type, other.name) !== undefined);
  const rows = own.filter((row) => own.every((other) => repeats(row, other)));
  return rows.length === 1 ? rows : own;
}

/** Finds and types the results of root fields. */
export class ResultPlanner {
  private readonly values: ValuePlanner;
  /** Whether the dialect has a config, in which unions and errors can be described. */
  private readonly configured: boolean;
  private readonly postgraphile: boolean;

  /** @param classes - The name of the class for each type that is a table. */
  constructor(
    private readonly schema: GraphQLSchema,
    private readonly convention: Convention,
    private readonly classes: ReadonlyMap<GraphQLNamedType, string>,
    leaf: LeafPlanner,
  ) {
    this.configured = convention.factory === 'crud';
    this.postgraphile = convention.factory === 'postgraphile';
    this.values = new ValuePlanner(
      schema,
      classes,
      leaf,
      (type, { name }) => !(this.postgraphile && isObjectType(type) && name === globalIdOf(type)),
    );
  }

  /** The result of a root field, or else why it cannot be spelled. */
  plan(field: OutputField, mutates: boolean): Result | string {
    const whole = this.wholeList(field, mutates);
    if (whole) return whole;
    const found = this.locate({ type: field.type, steps: [], errors: [] }, mutates);
    if (typeof found === 'string') return found;

    const { type, only, errors } = found;
    const planned = only?.length === 0 ? undefined : this.values.plan(type, only);
    if (planned ? lacksRows(planned, type) : this.hasUnion(type, only)) return unspelled.union;
    if (!planned && (!mutates || isListType(getNullableType(type)))) return unspelled.group;
    // A mutation is worth having without a result, but still needs a field to select.
    const steps = planned ? found.steps : [...found.steps, '__typename'];
    const remarks = [
      mutates && only?.some((member) => this.isError(member)) && advice.errors,
      !planned && only?.length !== 0 && advice.nothing,
      !mutates && (this.configured || this.convention.factory === 'sgrud') && hidesPages(field) && advice.page,
    ];
    const narrows = steps.some((step) => step.startsWith('('));
    const config = {
      ...(narrows && { result: steps.join('.') }),
      ...(errors.length > 0 && { errors: errors.length > 1 ? errors : errors[0] }),
    };
    return {
      returns: planned ?? { kind: 'string', options: {} },
      path: narrows ? undefined : steps.join('.') || undefined,
      config: Object.keys(config).length ? config : undefined,
      advice: remarks.find((remark) => typeof remark === 'string'),
    };
  }

  /** A page of models as a `t.many`, if the dialect can follow it to its end. Any other page is shown as it is. */
  private wholeList(field: OutputField, mutates: boolean): Result | undefined {
    const rows = this.configured ? listShapeOf(field.type)?.type : this.convention.rowsOf(field.type);
    const target = rows && this.classes.get(rows);
    if (!target) return undefined;
    const returns = { kind: 'many', options: {}, target } as const;
    if (!this.configured) return listOf(field.type) ? undefined : { returns };
    const members = mutates || errorsOf(this.schema, field.type) ? undefined : pagingOf(field);
    return members && { returns, config: { members } };
  }

  private locate(position: Position, mutates: boolean): Position | string {
    const { type, steps, errors } = position;
    const nullable = getNullableType(type);
    const own = [errorsOf(this.schema, type) ?? []].flat();
    if (isAbstractType(nullable)) {
      const members = this.schema.getPossibleTypes(nullable);
      const [answer, ...others] = members.filter((member) => !isErrorType(member));
      if (!isUnionType(nullable) && !members.some(isErrorType)) return position;
      if (!this.configured || !answer || others.length) return unspelled.union;
      const step = `(${answer.name})`;
      const refusals = own.filter(({ at }) => !at.startsWith(step));
      const next = { type: answer, steps: [...steps, step], errors: [...errors, ...behind(steps, refusals)] };
      return this.locate(next, mutates);
    }
    if (!isObjectType(nullable) || this.classes.has(nullable)) return position;
    if (mutates && !steps.length && isGroup(nullable)) return unspelled.group;
    const named = /(payload|response|result|success)$/i.test(nullable.name) || steps.at(-1)?.startsWith('(');
    const isPayload = !isRow(nullable) && (named || (mutates && !steps.length));
    return isPayload && steps.length < 4 ? this.open(position, nullable, own, mutates) : position;
  }

  /** Takes the errors out of a payload, and goes on into its result if it has only one. */
  private open(
    position: Position,
    type: GraphQLObjectType,
    own: readonly CrudConfig.Errors[],
    mutates: boolean,
  ): Position | string {
    const { steps } = position;
    const taken = this.configured ? own.filter(({ at }) => this.isError(fieldOf(type, at))) : [];
    const errors = [...position.errors, ...behind(steps, taken)];
    const contents = contentsOf(this.schema, type).filter(
      (field) =>
        !taken.some(({ at }) => at === field.name) &&
        !(taken.length && field.deprecationReason != null && this.isError(field)),
    );
    const only = this.postgraphile ? withoutRepeats(contents) : contents;
    const [sole, ...others] = only;
    const alone = sole && !others.length && !this.isError(sole) && !sole.args.some(isRequiredArgument);
    if (!alone || isPaged(sole)) return { ...position, errors, only };
    return this.locate({ type: sole.type, steps: [...steps, sole.name], errors }, mutates);
  }

  /** A table may be named like an error. */
  private isError(field: OutputField | undefined): boolean {
    return field !== undefined && isErrorField(field) && !this.classes.has(getNamedType(field.type));
  }

  private hasUnion(type: GraphQLType, only: readonly OutputField[] = fieldsOf(type)): boolean {
    return [type, ...only.map((field) => field.type)].some((inner) => isUnionType(getNamedType(inner)));
  }
}
