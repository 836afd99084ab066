import { DefinitionError } from '@rxrepo/data';
import { Kind, parse, print, visit } from 'graphql';
import type { DocumentNode, FieldNode, FragmentDefinitionNode, OperationDefinitionNode, SelectionNode } from 'graphql';
import { selectionOf, type Fragments, type Selected } from './selection.js';

/** Directives that only Apollo Client, urql and gql.tada read, and that change nothing in a reply. */
const clientHints = /^(connection|nonreactive|unmask|_unmask|_optional|_required)$/;

function astOf(source: unknown): DocumentNode {
  if ((source as Partial<DocumentNode> | null)?.kind === Kind.DOCUMENT) return source as DocumentNode;
  // GraphQL Code Generator's `documentMode: 'string'` gives a subclass of String.
  if (typeof source !== 'string' && !(source instanceof String)) {
    throw new DefinitionError('defineDocument needs a GraphQL document, parsed or as text.');
  }
  try {
    return parse(String(source));
  } catch (cause) {
    throw new DefinitionError(`defineDocument cannot read its document. ${(cause as Error).message}`, { cause });
  }
}

/** A checked document with one query or mutation. */
export class Document {
  readonly type: 'query' | 'mutation';
  /** The operation's name, or else that of its first field. */
  readonly name: string;
  /** The keys of its reply. */
  readonly root: Selected;
  private readonly ast: DocumentNode;

  constructor(source: unknown) {
    const { definitions } = astOf(source);
    const operations = definitions.filter((node) => node.kind === Kind.OPERATION_DEFINITION);
    const [operation] = operations as (OperationDefinitionNode | undefined)[];
    if (!operation || operations.length > 1) {
      throw new DefinitionError(`defineDocument needs a document with one operation, not ${operations.length}.`);
    }
    const [first] = operation.selectionSet.selections;
    this.name = (operation.name ?? (first?.kind === Kind.FIELD ? first.name : undefined))?.value ?? 'document';
    const type: string = operation.operation;
    if (type !== 'query' && type !== 'mutation') this.fail('is a subscription. Run it with `commit`.');
    this.type = type;

    // A tag repeats a fragment for each time that it is interpolated, which a server refuses.
    const declared = definitions.filter((node) => node.kind === Kind.FRAGMENT_DEFINITION);
    const used = this.fragmentsOf(operation, declared);
    this.ast = { kind: Kind.DOCUMENT, definitions: [operation, ...used.values()] };
    this.root = selectionOf(operation.selectionSet, used);
  }

  /** Refuses the definition. */
  fail(problem: string): never {
    throw new DefinitionError(`${this.name} ${problem}`);
  }

  /** The text to send, with more fields in some places. */
  print(additions: ReadonlyMap<FieldNode, readonly SelectionNode[]>): string {
    const added = visit(this.ast, {
      Field(node) {
        const more = additions.get(node);
        const selections = more && [...node.selectionSet!.selections, ...more];
        return selections && { ...node, selectionSet: { kind: Kind.SELECTION_SET, selections } };
      },
      Directive: ({ name }) => (clientHints.test(name.value) ? null : undefined),
    });
    return print(added);
  }

  /** The fragments that an operation uses. */
  private fragmentsOf(operation: OperationDefinitionNode, declared: readonly FragmentDefinitionNode[]): Fragments {
    const used = new Map<string, FragmentDefinitionNode>();
    const follow = (owner: OperationDefinitionNode | FragmentDefinitionNode, above: readonly string[]): void => {
      visit(owner, {
        Directive: ({ name }) => {
          if (name.value === 'client') this.fail('has a @client field, which no server has. Take it out.');
        },
        FragmentSpread: ({ name: { value: name } }) => {
          if (above.includes(name)) this.fail(`has a fragment ${name} that spreads itself.`);
          if (used.has(name)) return;
          const [fragment, ...others] = declared.filter((node) => node.name.value === name);
          if (!fragment) this.fail(`spreads the fragment ${name}, but does not define it.`);
          if (others.some((other) => print(other) !== print(fragment))) this.fail(`has two fragments named ${name}.`);
          used.set(name, fragment);
          follow(fragment, [...above, name]);
        },
      });
    };
    follow(operation, []);
    return used;
  }
}
