import type { Dialect, Field, Model } from '@rxrepo/data';
import {
  GraphQLString,
  Kind,
  getNamedType,
  getNullableType,
  isEnumType,
  isListType,
  isObjectType,
  type GraphQLNamedType,
  type GraphQLSchema,
  type GraphQLType,
  type OperationDefinitionNode,
  type SelectionSetNode,
} from 'graphql';
import { scalarFits } from '../check/fields.js';
import type { Composite } from './values.js';

type Selected = Dialect.Selection[number];

/** A field that an operation selects. */
interface Fetched {
  /** Its name in the reply. */
  readonly key: string;
  readonly type: GraphQLType;
  /** The fields inside it, those of fragments included. */
  readonly inner: readonly Fetched[];
}

/** A fetched field, and the number of lists around its values, counted from where the search began. */
type Reached = readonly [field: Fetched, lists: number];

/** What is known of the server beside its schema. */
export interface ResultRules {
  /** Whether the rows of a model may come in a type. */
  isRowOf(model: Model.Type, type: GraphQLNamedType): boolean;
  /** Whether the dialect takes a `one` from a list. */
  readonly oneFromList: boolean;
}

function fetchedIn(schema: GraphQLSchema, owner: GraphQLType, set: SelectionSetNode | undefined): Fetched[] {
  return (set?.selections ?? []).flatMap((node): Fetched[] => {
    if (node.kind === Kind.FRAGMENT_SPREAD) return [];
    if (node.kind === Kind.INLINE_FRAGMENT) {
      return fetchedIn(schema, schema.getType(node.typeCondition?.name.value ?? '') ?? owner, node.selectionSet);
    }
    const type =
      node.name.value === '__typename'
        ? GraphQLString
        : (getNamedType(owner) as Composite).getFields()[node.name.value]!.type;
    return [{ key: (node.alias ?? node.name).value, type, inner: fetchedIn(schema, type, node.selectionSet) }];
  });
}

function listsIn(type: GraphQLType): number {
  const nullable = getNullableType(type);
  return isListType(nullable) ? 1 + listsIn(nullable.ofType) : 0;
}

/** The nearest field that passes `test`. A dialect may put a payload or a connection around what was declared. */
function nearest(start: Fetched, test: (field: Fetched) => boolean): Reached | undefined {
  const queue: Reached[] = [[start, listsIn(start.type)]];
  for (const [field, lists] of queue) {
    if (test(field)) return [field, lists];
    for (const inner of field.inner) queue.push([inner, lists + listsIn(inner.type)]);
  }
  return undefined;
}

function leafFits(field: Field, type: GraphQLNamedType): boolean {
  return isEnumType(type) ? /^(enum|string|custom)$/.test(field.kind) : scalarFits(field, type.name);
}

function spelled({ kind, item, target }: Field): string {
  return `t.${kind}(${item ? spelled(item) : (target?.type ?? '')})`;
}

function problemsOf(rules: ResultRules, label: string, selected: Selected, start: Fetched, key: string): string[] {
  const { field, selection } = selected;
  const hasAll = ({ inner }: Fetched): boolean =>
    selection!.every(({ field: { wire } }) => inner.some((other) => other.key === wire));
  const found = nearest(start, selection ? hasAll : (other) => other.key === key && !other.inner.length);
  if (!found) return [];
  const [{ type, inner }, lists] = found;
  const named = getNamedType(type);

  let [element, declared] = [field, 0];
  while (element.item) [element, declared] = [element.item, declared + 1];
  if (element.kind === 'many') declared++;
  const { kind, target, values } = element;
  const holdsAny = !selection && /^(json|custom)$/.test(kind) && lists > declared;
  const numberFits = lists === declared || holdsAny || (field.kind === 'one' && lists === 1 && rules.oneFromList);
  const isOther = target?.keyFields.length && isObjectType(named) && !rules.isRowOf(target, named);
  const scalarDiffers = !selection && !element.fields && !leafFits(element, named);
  if (!numberFits || isOther || scalarDiffers) {
    const actual = '['.repeat(lists) + named.name + ']'.repeat(lists);
    return [`${label}: the function has ${spelled(field)}, but the server has ${actual}.`];
  }
  if (values && isEnumType(named)) {
    const known = new Set(values.map((member) => member.replace(/[\W_]/g, '').toLowerCase()));
    const lacking = named
      .getValues()
      .flatMap(({ name }) => (known.has(name.replace(/_/g, '').toLowerCase()) ? [] : name));
    return lacking.length ? [`${label}: the function lacks ${lacking.join(', ')} of the server's ${named.name}.`] : [];
  }
  // The fields of a model are compared with the model.
  return (target ? [] : (selection ?? [])).flatMap((member) => {
    const { name, wire } = member.field;
    return problemsOf(
      rules,
      `${label}.${name}`,
      member,
      inner.find((other) => other.key === wire)!,
      wire,
    );
  });
}

/** How the declared result of a function differs from what its operation, which is valid, fetches. */
export function resultProblems(
  schema: GraphQLSchema,
  rules: ResultRules,
  { result, path }: Dialect.Call,
  { operation, selectionSet }: OperationDefinitionNode,
): string[] {
  const [root] = fetchedIn(schema, schema.getRootType(operation)!, selectionSet);
  return root ? problemsOf(rules, 'result', result, root, path.at(-1) ?? root.key) : [];
}
