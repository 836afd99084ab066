import type { Dialect, Model } from '@rxrepo/data';
import { keyText, printKeys } from '../shared/keys.js';
import type { Members, Reader } from '../shared/members.js';
import { parseArguments, printArguments, type OperationBuilder } from '../shared/operation.js';
import { fieldText, isRelation, createPrinter, type Printer, type Selected } from '../shared/print.js';
import { listAt } from '../shared/reply.js';
import { namesOf, type HasuraOptions } from './names.js';
import { whereIds } from './where.js';
import { wordsOf, type Words } from './words.js';

/** The alias under which the last member of a relation is fetched. */
const lastOf = ({ field }: Selected): string => `_last_${field.wire}`;

/**
 * One Hasura source: how it spells selections, and how its rows are read.
 *
 * A role's row limit cuts relations short without a sign, and the role may not be allowed to count them. So each `many`
 * is fetched in the order of its identifiers together with its last member: if the list ends elsewhere, it was cut.
 */
export class Server implements Reader {
  readonly options: HasuraOptions;
  readonly words: Words;
  readonly print: Printer = createPrinter((selected, inner) =>
    selected.field.kind === 'many' && isRelation(selected.field)
      ? this.#many(selected, inner, 0)
      : fieldText(selected.field, selected.args) + inner,
  );

  constructor(options: HasuraOptions) {
    this.options = options;
    this.words = wordsOf(options);
  }

  members(model: Model.Type, selected: Selected, parent: Dialect.Row, had: number): Members {
    const { field, args, selection } = selected;
    const rows = listAt(model, parent, field.wire);
    const count = had + rows.length;
    const more = args
      ? count < Number(parseArguments(args).limit ?? Infinity)
      : endsEarly(field.target!, rows, listAt(model, parent, lastOf(selected)));
    return { rows, rest: more ? this.#many(selected, this.print(field.target, selection!), count) : undefined };
  }

  refetch(
    operation: OperationBuilder,
    model: Model.Type,
    row: Dialect.Row,
    selection: string,
  ): ReturnType<Reader['refetch']> {
    const { select, boolExp } = namesOf(model, this.options);
    const where = operation.variable('where', `${boolExp}!`, whereIds(model, [row]));
    const key = operation.field(select, { where }, selection);
    return (data) => listAt(model, data, key)[0];
  }

  /** The members of a relation, less the first `skip`. */
  #many(selected: Selected, inner: string, skip: number): string {
    const { field } = selected;
    const { orderBy, distinctOn, asc, desc } = this.words;
    const byKey = (dir: string): string => field.target!.keyFields.map(({ wire }) => `{${wire}:${dir}}`).join(',');
    const given = parseArguments(selected.args);
    const sort = given[orderBy]?.replace(/^\[(.*)\]$/, '$1');
    const args = printArguments({
      ...given,
      // PostgreSQL wants the columns of `distinct on` to lead the order.
      [orderBy]: !sort && given[distinctOn] ? undefined : `[${sort ? `${sort},` : ''}${byKey(asc)}]`,
      offset: Number(given.offset ?? 0) + skip || undefined,
      limit: given.limit && Number(given.limit) - skip,
    });
    const last = ` ${lastOf(selected)}:${field.wire}(${orderBy}:[${byKey(desc)}],limit:1)${printKeys(field.target!)}`;
    return fieldText(field, args) + inner + (selected.args ? '' : last);
  }
}

/** Whether a list stops before the row that is known to come last. */
export function endsEarly(model: Model.Type, rows: readonly Dialect.Row[], [last]: readonly Dialect.Row[]): boolean {
  const end = rows.at(-1);
  return !!end && !!last && keyText(model, end) !== keyText(model, last);
}
