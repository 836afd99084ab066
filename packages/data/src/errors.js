/** The base of every error that RxRepo raises. */
export class RepoError extends Error {
    /** The name of the error's class. */
    name = 'RepoError';
}
/** A model class is declared in a way that cannot work. */
export class DefinitionError extends RepoError {
    /** The name of the error's class. */
    name = 'DefinitionError';
}
/** A value, graph, filter or shape does not fit the model. Nothing was sent. */
export class ValidationError extends RepoError {
    /** The name of the error's class. */
    name = 'ValidationError';
    /** Everything that is wrong, field by field. */
    issues;
    /** Wraps `issues` under a message that sums them up. */
    constructor(message, issues) {
        super(message);
        this.issues = issues;
    }
}
/** A reply, a hydrated row or a snapshot does not fit the model. The cache is untouched. */
export class DecodeError extends RepoError {
    /** The name of the error's class. */
    name = 'DecodeError';
}
/** The server has no row for an update or a delete. */
export class NotFoundError extends RepoError {
    /** The name of the error's class. */
    name = 'NotFoundError';
}
/** The server cannot express a request. */
export class UnsupportedError extends RepoError {
    /** The name of the error's class. */
    name = 'UnsupportedError';
}
/** A graph, filter, value or reply is too deep or too large. */
export class LimitError extends RepoError {
    /** The name of the error's class. */
    name = 'LimitError';
}
/** An operation failed on its way, or the server refused it. */
export class QuerierError extends RepoError {
    /** The name of the error's class. */
    name = 'QuerierError';
    /** Where it failed. `response` is a reply that is not a GraphQL result. */
    kind;
    /** The HTTP status, if a response arrived. */
    status;
    /** The server's GraphQL errors. */
    errors;
    /** The data that came with the errors. */
    data;
    /** What the server finds wrong, field by field, as far as that can be told. */
    issues;
    /** The message must hold no variables, headers or tokens. */
    constructor(message, details) {
        super(message, details.cause === undefined ? undefined : { cause: details.cause });
        this.kind = details.kind;
        this.status = details.status;
        this.errors = details.errors;
        this.data = details.data;
        this.issues = details.issues ?? [];
    }
}
/** A {@link ValidationError} about `model` whose message lists the first few issues. */
export function invalid(model, issues) {
    const listed = issues.slice(0, 5).map(({ path, message }) => `${model}${path && '.'}${path}: ${message}`);
    if (issues.length > 5)
        listed.push(`And ${issues.length - 5} more issues.`);
    return new ValidationError(listed.join(' '), issues);
}
/** Throws a {@link ValidationError} with one issue. */
export function refuse(model, path, code, message) {
    throw invalid(model, [{ path, code, message }]);
}
