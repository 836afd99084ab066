import { LimitError, QuerierError, UnsupportedError, type Model } from '@rxrepo/data';
import { entriesOf } from '../shared/reply.js';

/** A {@link LimitError} if the server refused the size of a request, and otherwise the error as it is. */
export function explainSize(model: Model.Type, error: unknown, wayOut: string): unknown {
  if (!(error instanceof QuerierError && error.status === 413)) return error;
  return new LimitError(
    `${model.type}: the request is larger than the server takes. ${wayOut}, or raise the server's body limit. ` +
      'The maxBodyBytes of postgraphile() must not be above that limit.',
    { cause: error },
  );
}

const indexHint = 'PostGraphile 5 offers indexed columns only, and not of every type.';

/** Says what a validation message shows that the schema lacks. Such messages quote values, so only names are taken. */
function lack(message: string): string | undefined {
  if (message.startsWith('Unknown argument "filter"')) {
    return 'filter other than by equality of columns. Add postgraphile-plugin-connection-filter to it.';
  }
  if (message.startsWith('Unknown argument "condition"')) return `filter this table. ${indexHint}`;

  const order = /^Value "(\w+)" does not exist in "\w+OrderBy" enum/.exec(message)?.[1];
  if (order) return `sort by ${order}. ${indexHint} If it has another name for it, give that in names.orderBy.`;

  const [, name, type] = /Field "(\w+)" is not defined by type "(\w+(?:Filter|Condition))"\.[^;]*$/.exec(message) ?? [];
  return (
    name &&
    `filter by ${name}, which its ${type} lacks. ${indexHint} PostGraphile 4 needs connectionFilterRelations for relations.`
  );
}

/** An {@link UnsupportedError} if the server's schema has no words for the filter or the order of a read. */
export function explainLack(model: Model.Type, error: unknown): UnsupportedError | undefined {
  const found = entriesOf(error).flatMap(({ message, path }) => (path ? [] : (lack(message) ?? [])))[0];
  return found === undefined ? undefined : new UnsupportedError(`${model.type}: this server cannot ${found}`);
}
