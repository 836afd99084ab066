/** One reason why a value is not acceptable. */
export interface Issue {
  /** The field, with dots for nested values: `address.city`, `tags.0`. Empty for the model as a whole. */
  readonly path: string;
  /** `required`, `type`, `readonly`, `strict`, `schema`, the name of a rule, or for a server's issue its kind. */
  readonly code: string;
  /** A sentence that a form can show. */
  readonly message: string;
  /** `server` if it comes from a refused write or from `$report`. Such an issue never blocks a save. */
  readonly source?: 'server';
}

/** The base of every error that RxRepo raises. */
export class RepoError extends Error {
  /** The name of the error's class. */
  override name = 'RepoError';
}

/** A model class is declared in a way that cannot work. */
export class DefinitionError extends RepoError {
  /** The name of the error's class. */
  override name = 'DefinitionError';
}

/** A value, graph, filter or shape does not fit the model. Nothing was sent. */
export class ValidationError extends RepoError {
  /** The name of the error's class. */
  override name = 'ValidationError';
  /** Everything that is wrong, field by field. */
  readonly issues: readonly Issue[];

  /** Wraps `issues` under a message that sums them up. */
  constructor(message: string, issues: readonly Issue[]) {
    super(message);
    this.issues = issues;
  }
}

/** A reply, a hydrated row or a snapshot does not fit the model. The cache is untouched. */
export class DecodeError extends RepoError {
  /** The name of the error's class. */
  override name = 'DecodeError';
}

/** The server has no row for an update or a delete. */
export class NotFoundError extends RepoError {
  /** The name of the error's class. */
  override name = 'NotFoundError';
}

/** The server cannot express a request. */
export class UnsupportedError extends RepoError {
  /** The name of the error's class. */
  override name = 'UnsupportedError';
}

/** A graph, filter, value or reply is too deep or too large. */
export class LimitError extends RepoError {
  /** The name of the error's class. */
  override name = 'LimitError';
}

/** An operation failed on its way, or the server refused it. */
export class QuerierError extends RepoError {
  /** The name of the error's class. */
  override name = 'QuerierError';
  /** Where it failed. `response` is a reply that is not a GraphQL result. */
  readonly kind: 'network' | 'timeout' | 'http' | 'graphql' | 'response';
  /** The HTTP status, if a response arrived. */
  readonly status: number | undefined;
  /** The server's GraphQL errors. */
  readonly errors: readonly QuerierError.Entry[] | undefined;
  /** The data that came with the errors. */
  readonly data: unknown;
  /** What the server finds wrong, field by field, as far as that can be told. */
  readonly issues: readonly Issue[];

  /** The message must hold no variables, headers or tokens. */
  constructor(
    message: string,
    details: Pick<QuerierError, 'kind'> &
      Partial<Pick<QuerierError, 'status' | 'errors' | 'data' | 'issues' | 'cause'>>,
  ) {
    super(message, details.cause === undefined ? undefined : { cause: details.cause });
    this.kind = details.kind;
    this.status = details.status;
    this.errors = details.errors;
    this.data = details.data;
    this.issues = details.issues ?? [];
  }
}

/** Types that belong to {@link QuerierError}. */
export namespace QuerierError {
  /** One entry of a GraphQL result's `errors`. */
  export interface Entry {
    /** The server's text. */
    readonly message: string;
    /** The keys and indexes that lead to the failed field. */
    readonly path?: readonly (string | number)[];
    /** Whatever else the server says. */
    readonly extensions?: Readonly<Record<string, unknown>>;
  }
}

/** A {@link ValidationError} about `model` whose message lists the first few issues. */
export function invalid(model: string, issues: readonly Issue[]): ValidationError {
  const listed = issues.slice(0, 5).map(({ path, message }) => `${model}${path && '.'}${path}: ${message}`);
  if (issues.length > 5) listed.push(`And ${issues.length - 5} more issues.`);
  return new ValidationError(listed.join(' '), issues);
}

/** Throws a {@link ValidationError} with one issue. */
export function refuse(model: string, path: string, code: string, message: string): never {
  throw invalid(model, [{ path, code, message }]);
}
