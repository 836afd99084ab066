import { DefinitionError, type Dialect } from '@rxrepo/data';
import {
  Kind,
  getNamedType,
  getNullableType,
  getOperationAST,
  isAbstractType,
  isEnumType,
  isInputType,
  isLeafType,
  isListType,
  isObjectType,
  parse,
  typeFromAST,
  validate,
  type GraphQLSchema,
  type GraphQLType,
  type FieldNode,
  type SelectionNode,
} from 'graphql';
import { isErrorField, isErrorType } from '../infer/errors.js';
import { fieldOf } from '../recognise/shapes.js';
import { checkInput } from './input.js';

/** The most operations of one request to follow: enough for a read before a write, or a second page. */
const maxSteps = 4;

/**
 * Why the schema refuses an operation.
 *
 * @param exact - Whether to judge the values too. They are made up, so that suits only a dialect that converts them.
 */
export function refusals(schema: GraphQLSchema, { operation, variables = {} }: Dialect.Step, exact = false): string[] {
  const document = parse(operation);
  const definition = getOperationAST(document)!;
  const root = schema.getRootType(definition.operation);
  const missing = definition.selectionSet.selections.flatMap((node) =>
    node.kind === Kind.FIELD && node.name.value !== '__typename' && !fieldOf(root, node.name.value)
      ? node.name.value
      : [],
  );
  // The types and arguments of a missing root field would say nothing new.
  if (missing.length) return missing.map((name) => `The server has no ${definition.operation} ${name}.`);

  const messages = validate(schema, document).map(({ message }) => message);
  for (const { variable, type: node } of definition.variableDefinitions ?? []) {
    const type = typeFromAST(schema, node);
    const value = variables[variable.name.value];
    if (!isInputType(type) || value === undefined) continue;
    checkInput(value, type, (_path, _value, { message }) => {
      if (exact || message.startsWith('Field ')) messages.push(message);
    });
  }
  return messages.map((message) => message.replace(/ Did you mean .*/, ''));
}

const leaves: Readonly<Record<string, unknown>> = { Boolean: true, Int: 2, Float: 2 };

/** A made-up answer for a valid selection: one row in each list, more to follow, and no errors. */
function answer(schema: GraphQLSchema, type: GraphQLType, nodes: readonly SelectionNode[]): unknown {
  const nullable = getNullableType(type);
  const named = getNamedType(type);
  if (isListType(nullable)) return [answer(schema, nullable.ofType, nodes)];
  if (isLeafType(named)) return isEnumType(named) ? named.getValues()[0]?.name : (leaves[named.name] ?? '1');
  const typeOf = (node: SelectionNode): unknown =>
    node.kind === Kind.INLINE_FRAGMENT && schema.getType(node.typeCondition?.name.value ?? '');
  const object = isAbstractType(named)
    ? nodes
        .map(typeOf)
        .filter(isObjectType)
        .find((member) => !isErrorType(member))
    : named;
  const selected = nodes
    .flatMap((node) =>
      node.kind === Kind.INLINE_FRAGMENT && typeOf(node) === object ? node.selectionSet.selections : node,
    )
    .filter((node) => node.kind === Kind.FIELD);
  const keyOf = ({ alias, name }: FieldNode): string => (alias ?? name).value;
  const entries = selected.map((node) => {
    const field = fieldOf(object, node.name.value);
    const inner = selected.flatMap((other) => (keyOf(other) === keyOf(node) && other.selectionSet?.selections) || []);
    return [
      keyOf(node),
      !field ? object?.name : isErrorField(field) ? null : answer(schema, field.type, inner),
    ] as const;
  });
  return Object.fromEntries(entries);
}

/**
 * Lets a dialect go through a request on made-up answers, and gives what the schema has against the operations that it
 * writes. Nothing is sent. A write is followed to its mutation, and a read to its next pages only if `exact`.
 */
export function rehearse(
  schema: GraphQLSchema,
  steps: Dialect.Steps<unknown>,
  isWrite: boolean,
  exact: boolean,
): string[] {
  let next = steps.next();
  for (let count = 1; !next.done; count++) {
    const messages = refusals(schema, next.value, exact);
    const { operation, selectionSet } = getOperationAST(parse(next.value.operation))!;
    if (messages.length || count === maxSteps || String(operation) === 'mutation' || !(isWrite || exact))
      return messages;
    try {
      next = steps.next(answer(schema, schema.getQueryType()!, selectionSet.selections) as Dialect.Row);
    } catch (error) {
      // The answer is made up, so the dialect may well find fault with it.
      if (error instanceof DefinitionError) throw error;
      break;
    }
  }
  return [];
}
