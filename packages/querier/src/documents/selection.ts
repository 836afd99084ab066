import { Kind, type FieldNode, type FragmentDefinitionNode, type SelectionNode, type SelectionSetNode } from 'graphql';

/** The fragments of a document, by name. */
export type Fragments = ReadonlyMap<string, FragmentDefinitionNode>;

/** One key of a reply, with all that the fields and fragments of a document say about it. */
export interface Selected {
  /** The field's name on the server. */
  readonly name: string;
  /** Whether the value is the field's own: it has no arguments, and the key stands for no other field. */
  readonly plain: boolean;
  /** Whether a directive decides if it is there. */
  readonly conditional: boolean;
  /** The places in the document that select it. */
  readonly nodes: readonly FieldNode[];
  /** What is selected inside it, by key. */
  readonly inner: ReadonlyMap<string, Selected>;
  /** The type conditions of the fragments directly inside it. */
  readonly types: ReadonlySet<string>;
}

/** A field in a document, and whether it may be absent although its parent is there. */
type Occurrence = readonly [node: FieldNode, conditional: boolean];

function hasCondition({ directives = [] }: SelectionNode): boolean {
  return directives.some(({ name }) => /^(skip|include|defer)$/.test(name.value));
}

/** Merges the occurrences of one key, as a server does. */
function merge(occurrences: readonly Occurrence[], fragments: Fragments): Selected {
  const keys = new Map<string, Occurrence[]>();
  const types = new Set<string>();
  const collect = (set: SelectionSetNode | undefined, inherited: boolean): void => {
    for (const node of set?.selections ?? []) {
      const conditional = inherited || hasCondition(node);
      if (node.kind === Kind.FIELD) {
        const key = (node.alias ?? node.name).value;
        keys.set(key, [...(keys.get(key) ?? []), [node, conditional]]);
        continue;
      }
      const fragment = node.kind === Kind.INLINE_FRAGMENT ? node : fragments.get(node.name.value)!;
      if (fragment.typeCondition) types.add(fragment.typeCondition.name.value);
      collect(fragment.selectionSet, conditional);
    }
  };
  for (const [node, conditional] of occurrences) collect(node.selectionSet, conditional && occurrences.length > 1);

  const nodes = occurrences.map(([node]) => node);
  const name = nodes[0]!.name.value;
  return {
    name,
    plain: nodes.every((node) => node.name.value === name && !node.arguments?.length),
    conditional: occurrences.every(([, conditional]) => conditional),
    nodes,
    inner: new Map([...keys].map(([key, inner]) => [key, merge(inner, fragments)])),
    types,
  };
}

/** The keys of the reply to a selection set, with its fragments spread. */
export function selectionOf(selectionSet: SelectionSetNode, fragments: Fragments = new Map()): Selected {
  return merge([[{ kind: Kind.FIELD, name: { kind: Kind.NAME, value: 'data' }, selectionSet }, false]], fragments);
}

/** The first key inside `parent` that selects the field `name`, under any alias. */
export function keyOf(parent: Selected | undefined, name: string): string | undefined {
  for (const [key, selected] of parent?.inner ?? []) if (selected.name === name) return key;
  return undefined;
}
