import { Querier, QuerierError, UnsupportedError, sgrud, type Dialect, type Model } from '@rxrepo/data';
import {
  GraphQLError,
  Kind,
  OperationTypeNode,
  execute,
  getOperationAST,
  parse,
  subscribe,
  validate,
  type DocumentNode,
  type ExecutionArgs,
  type ExecutionResult,
  type GraphQLSchema,
} from 'graphql';
import { Observable, defer, map } from 'rxjs';
import { valuesOf } from '../http/call.js';
import { redact } from '../http/redact.js';
import { createSchema, type LocalOptions } from './create-schema.js';
import { derives, reachable } from './rows/models.js';

const MAX_DOCUMENTS = 500;

/** What a value would be at the other end of a connection: plain JSON that shares nothing with the original. */
function overTheWire<Value>(value: Value): Value {
  return JSON.parse(JSON.stringify(value)) as Value;
}

function failure(result: ExecutionResult, operation: string, variables?: Querier.Variables): QuerierError {
  const { errors = [], data } = overTheWire(result);
  const { message, path } = errors[0]!;
  const more = errors.length > 1 ? ` (and ${errors.length - 1} more)` : '';
  // The resolvers quote no values, but graphql-js does when it refuses a variable or a literal.
  const said = path ? message : redact(message, valuesOf({ operation, variables }));
  return new QuerierError(said + more, { kind: 'graphql', errors, data });
}

/** The results of a subscription, which ends when they are unsubscribed from. */
function events(args: ExecutionArgs): Observable<ExecutionResult> {
  return new Observable((subscriber) => {
    async function forward(): Promise<void> {
      const stream = await subscribe(args);
      if (!(Symbol.asyncIterator in stream)) return subscriber.next(stream);
      subscriber.add(() => void stream.return());
      for await (const result of stream) subscriber.next(result);
    }
    forward().then(
      () => subscriber.complete(),
      (error: unknown) => subscriber.error(error),
    );
  });
}

/** Runs operations against {@link createSchema} in the same process, for tests and prototypes. */
export class LocalQuerier extends Querier {
  /** Queries, mutations and subscriptions. */
  readonly types = new Set<Querier.Type>(['query', 'mutation', 'subscription']);
  /** The default dialect, with the promise that nulls sort last and the identifier breaks ties. */
  override readonly dialect: Dialect = { ...sgrud(), ordered: true };

  private readonly models: readonly Model.Type[];
  private readonly schema: GraphQLSchema;
  /** Valid documents by their text, the most recently used last. */
  private readonly documents = new Map<string, DocumentNode>();

  /** Serves `models` and those that their relations lead to, from rows of its own. */
  constructor(models: Iterable<Model.Type>, options?: LocalOptions) {
    super();
    this.models = [...reachable(models)];
    this.schema = createSchema(this.models, options);
  }

  /** 0 for its models, and for their subclasses that keep the type name. It declines all others. */
  priority(model: Model.Type): number {
    return this.models.some((own) => derives(model, own) && model.type === own.type) ? 0 : -Infinity;
  }

  /** Runs the operation when subscribed. As from a server, its data arrives asynchronously. */
  commit(operation: string, variables: Querier.Variables = {}, request?: Querier.Request): Observable<unknown> {
    return defer(() => {
      if (request?.kind === 'call') this.checkFunction(request, operation);
      const args = { schema: this.schema, document: this.document(operation), variableValues: overTheWire(variables) };
      const streams = getOperationAST(args.document)?.operation === OperationTypeNode.SUBSCRIPTION;
      return streams ? events(args) : Promise.resolve(execute(args));
    }).pipe(
      map((result) => {
        if (result.errors?.length) throw failure(result, operation, variables);
        return overTheWire(result.data);
      }),
    );
  }

  private checkFunction({ type, name }: Dialect.Call, operation: string): void {
    const root = type === 'query' ? this.schema.getQueryType() : this.schema.getMutationType();
    if (root?.getFields()[name]) return;
    // A function with steps of its own, such as a document, need not be named after a root field.
    const selections = getOperationAST(parse(operation))?.selectionSet.selections;
    if (!selections?.some((node) => node.kind === Kind.FIELD && node.name.value === name)) return;
    throw new UnsupportedError(
      `${name}: a LocalQuerier has only the operations of tables. Give the function to a ProviderQuerier as one of ` +
        'its `functions`, or add it to the schema from createSchema() and serve that.',
    );
  }

  private document(operation: string): DocumentNode {
    const document = this.documents.get(operation) ?? this.check(operation);
    this.documents.delete(operation);
    this.documents.set(operation, document);
    if (this.documents.size > MAX_DOCUMENTS) this.documents.delete(this.documents.keys().next().value!);
    return document;
  }

  private check(operation: string): DocumentNode {
    let document: DocumentNode;
    try {
      document = parse(operation);
    } catch (error) {
      throw error instanceof GraphQLError ? failure({ errors: [error] }, operation) : error;
    }
    const errors = validate(this.schema, document);
    if (errors.length) throw failure({ errors }, operation);
    return document;
  }
}
