import { Querier, QuerierError, Scope, type Dialect } from '@rxrepo/data';
import { crud, type CrudConfig } from '@rxrepo/querier/crud';
import { buildSchema, executeSync, parse, validate, type DocumentNode, type GraphQLSchema } from 'graphql';
import { defer, type Observable } from 'rxjs';

export type Row = Record<string, any>;

export interface Sent {
  operation: string;
  variables: Row;
}

/** A querier that validates and executes each operation with graphql-js, as JSON. */
export class Engine extends Querier {
  readonly types = new Set<Querier.Type>(['query', 'mutation']);
  override readonly dialect: Dialect;
  readonly sent: Sent[] = [];
  /** Runs before each operation. It may throw, or write as another client. */
  before: ((sent: Sent) => void) | undefined;
  /** The options of a call in a scope that has only this querier. */
  readonly options = { scope: new Scope({ queriers: [this] }) };
  readonly #schema: GraphQLSchema;
  readonly #documents = new Map<string, DocumentNode>();

  constructor(
    sdl: string,
    readonly root: Row,
    config: CrudConfig,
  ) {
    super();
    this.#schema = buildSchema(sdl);
    this.dialect = crud(JSON.parse(JSON.stringify(config)));
  }

  priority() {
    return 0;
  }

  get mutations() {
    return this.sent.filter(({ operation }) => operation.startsWith('mutation'));
  }

  #check(operation: string) {
    const document = parse(operation);
    const [invalid] = validate(this.#schema, document);
    if (invalid) throw new Error(`${invalid.message} In: ${operation}`);
    this.#documents.set(operation, document);
    return document;
  }

  commit(operation: string, variables: Querier.Variables = {}): Observable<unknown> {
    const sent: Sent = JSON.parse(JSON.stringify({ operation, variables }));
    return defer(() => {
      this.sent.push(sent);
      this.before?.(sent);
      const document = this.#documents.get(operation) ?? this.#check(operation);
      const result = executeSync({
        schema: this.#schema,
        document,
        rootValue: this.root,
        variableValues: sent.variables,
      });
      const { data, errors } = JSON.parse(JSON.stringify(result));
      if (errors) throw new QuerierError(errors[0].message, { kind: 'graphql', errors, data });
      return Promise.resolve(data);
    });
  }
}
