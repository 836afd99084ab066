import { Querier, QuerierError, Scope, sgrud, type Dialect, type Model } from '@rxrepo/data';
import { createSchema, type LocalQuerier } from '@rxrepo/querier/local';
import { graphql, type GraphQLObjectType, type GraphQLSchema } from 'graphql';
import { defer } from 'rxjs';
import { stage } from './stage.js';

const nested: Dialect = { ...sgrud(), ordered: true };

/** The default dialect as it is, and as for a server that takes no nested rows. */
export const dialects = { nested, flat: { ...nested, nested: false } };

/** A mutation as a trigger sees it. Changes to `rows` are what the server then writes. */
interface Mutation {
  /** The root field, such as `saveAlbum`. */
  readonly field: string;
  /** Whether every row is meant to exist already. */
  readonly update: boolean;
  readonly rows: any[];
  /** The identifiers to delete. */
  readonly ids: string[];
}

/** A server that does things by itself, as a database does: it has triggers, constraints and computed columns. */
export class Backend extends Querier {
  readonly types = new Set<Querier.Type>(['query', 'mutation']);
  override readonly dialect = nested;
  /** Runs before each mutation, and may throw to refuse it. */
  trigger: (mutation: Mutation) => unknown = () => undefined;
  private readonly schema: GraphQLSchema;

  constructor(models: Model.Type[], data: Record<string, object[]> = {}) {
    super();
    this.schema = createSchema(models, { data });
  }

  /** Options for a new client that goes past the trigger. */
  direct() {
    const { types, dialect } = this;
    const commit = (operation: string, variables?: Querier.Variables) => defer(() => this.run(operation, variables));
    return { scope: new Scope({ queriers: [{ types, dialect, commit, priority: () => 0 }] }) };
  }

  /** Makes a column a function of its row. `related` gives what a relation of that row holds. */
  compute(type: string, column: string, formula: (row: any, related: (relation: string) => any) => unknown) {
    const fields = (this.schema.getType(type) as GraphQLObjectType).getFields();
    fields[column]!.resolve = (row, ...rest) => formula(row, (relation) => fields[relation]!.resolve!(row, ...rest));
  }

  priority() {
    return 0;
  }

  commit(operation: string, given: Querier.Variables = {}) {
    return defer(async () => {
      const variables = JSON.parse(JSON.stringify(given));
      if (operation.startsWith('mutation')) {
        await this.trigger({
          field: /\{(\w+)/.exec(operation)![1]!,
          update: operation.startsWith('mutation updateRows'),
          rows: [variables.entity ?? variables.entities ?? []].flat(),
          ids: [variables.id ?? variables.ids ?? []].flat(),
        });
      }
      return this.run(operation, variables);
    });
  }

  private async run(source: string, variableValues?: Querier.Variables) {
    const { data, errors } = JSON.parse(JSON.stringify(await graphql({ schema: this.schema, source, variableValues })));
    if (errors) throw new QuerierError(errors[0].message, { kind: 'graphql', errors, data });
    return data;
  }
}

/** A stage in front of any server. */
export function stageOn(server?: Querier, dialect?: Dialect) {
  return stage({ server: server as LocalQuerier | undefined, dialect });
}

/** Each combination of a dialect with and without `optimistic`. */
export const variants = Object.entries(dialects).flatMap(([name, dialect]) =>
  [false, true].map((optimistic) => ({ name: optimistic ? `${name}, optimistic` : name, dialect, optimistic })),
);
