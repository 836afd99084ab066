import { Querier, QuerierError, type Dialect } from '@rxrepo/data';
import {
  executeSync,
  parse,
  validate,
  type GraphQLError,
  type GraphQLFieldResolver,
  type GraphQLSchema,
} from 'graphql';
import { defer, distinctUntilChanged, from, map, observeOn, asapScheduler, startWith, type Observable } from 'rxjs';
import type { Database, Row } from './database.js';

export interface Sent {
  operation: string;
  variables: Row;
}

/**
 * A querier that runs each operation through graphql-js as JSON. As on Hasura and pg_graphql, a request is one
 * transaction, an error leaves no data, and a subscription is a query that is sent again when its answer changes.
 */
export class Engine extends Querier {
  readonly types = new Set<Querier.Type>(['query', 'mutation', 'subscription']);
  readonly sent: Sent[] = [];
  /** A larger body gets HTTP 413. */
  maxBodyBytes = Infinity;
  /** Runs before each operation. It may throw, or write as another client. */
  before: ((sent: Sent) => void) | undefined;

  constructor(
    override readonly dialect: Dialect,
    readonly database: Database,
    readonly schema: GraphQLSchema,
    private readonly fieldResolver: GraphQLFieldResolver<any, unknown>,
    private readonly entryOf = ({ message }: GraphQLError): QuerierError.Entry => ({ message }),
  ) {
    super();
  }

  priority() {
    return 0;
  }

  /** The operations of one type that arrived. */
  only(type: Querier.Type) {
    return this.sent.filter(({ operation }) => operation.startsWith(type));
  }

  commit(operation: string, variables: Querier.Variables = {}): Observable<unknown> {
    const body = JSON.stringify({ operation, variables });
    const sent: Sent = JSON.parse(body);
    return defer(() => {
      this.sent.push(sent);
      if (Buffer.byteLength(body) > this.maxBodyBytes)
        throw new QuerierError('Too large.', { kind: 'http', status: 413 });
      this.before?.(sent);
      const runs = operation.startsWith('subscription') ? this.database.commits.pipe(startWith(undefined)) : from([0]);
      return (runs as Observable<unknown>).pipe(
        observeOn(asapScheduler),
        map(() => this.#run(sent)),
        distinctUntilChanged(),
        map((text) => JSON.parse(text)),
      );
    });
  }

  #run({ operation, variables }: Sent) {
    const { schema, fieldResolver, database } = this;
    const document = parse(operation);
    const rollBack = operation.startsWith('mutation') ? database.begin() : undefined;
    const refuse = (errors: readonly GraphQLError[]) => {
      rollBack?.();
      const entries = errors.map(this.entryOf);
      throw new QuerierError(entries[0]!.message, { kind: 'graphql', errors: entries });
    };
    const invalid = validate(schema, document);
    if (invalid.length) refuse(invalid);
    const { data, errors } = executeSync({ schema, document, variableValues: variables, fieldResolver });
    if (errors) refuse(errors);
    if (rollBack) database.commits.next();
    return JSON.stringify(data);
  }
}
