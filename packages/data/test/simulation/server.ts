import { Querier, QuerierError, sgrud, type Dialect } from '@rxrepo/data';
import { createSchema } from '@rxrepo/querier/local';
import { executeSync, parse, type DocumentNode, type GraphQLSchema } from 'graphql';
import { defer, of } from 'rxjs';
import type { Call } from '../live/link.js';
import { classes, type Class, type Row } from './models.js';
import type { Random } from './random.js';

const EVERYTHING = '{Band:getBands{result{id title year}} Disc:getDiscs{result{id title year bandId}}}';

/** The writes of a call, with those nested in them. */
export function writesOf({ request }: Call): { type: Class; id: unknown; data: Row }[] {
  const flat = (type: Class, { id, data, links }: Dialect.Write): ReturnType<typeof writesOf> => [
    { type, id: id?.id, data },
    ...links.flatMap(({ field, members }) => members.flatMap((member) => flat(field.target, member))),
  ];
  if (request && 'ids' in request) return request.ids.map(({ id }) => ({ type: request.model, id, data: {} }));
  return request && 'writes' in request ? request.writes.flatMap((write) => flat(request.model, write)) : [];
}

/** Parsed once for all seeds. A `LocalQuerier` for each seed would spend most of the run on validating them again. */
const documents = new Map<string, DocumentNode>();

/** The one server, with a record of every state that it has been in. */
export class Server extends Querier {
  readonly types = new Set<Querier.Type>(['query', 'mutation']);
  override readonly dialect: Dialect = { ...sgrud(), ordered: true };
  private readonly schema: GraphQLSchema;
  /** The rows by type name after each mutation, oldest first. */
  readonly history: Record<string, { result: Row[] }>[] = [];
  /** The largest identifier so far. */
  top = 6;

  constructor(random: Random) {
    super();
    const rows = (length: number) =>
      Array.from({ length }, (_, index) => ({ id: index + 1, title: 'abc'[index % 3], year: random.year() }));
    const Disc = rows(6).map((row) => ({ ...row, bandId: random.pick([1, 1, 2, 3, null]) }));
    this.schema = createSchema(classes, { data: { Band: rows(3), Disc } });
    this.note();
  }

  priority() {
    return 0;
  }

  commit(operation: string, variables?: Querier.Variables) {
    return defer(() => of(this.execute(operation, variables)));
  }

  /** A row as it was in some state, or is now. */
  row(type: Class, id: unknown, version = this.history.length - 1): Row {
    return this.history[version]![type.type]!.result.find((row) => row.id === id);
  }

  /** The states from `version` on in which a row met a test. */
  versions(type: Class, id: unknown, test: (row: Row) => boolean, version = 0) {
    const all = this.history.map((_, index) => index).slice(version);
    return all.filter((index) => [this.row(type, id, index)].some((row) => row && test(row)));
  }

  /** Runs a call. Like a database, it refuses a foreign key that points to no row. */
  async run(call: Call) {
    if (writesOf(call).some(({ data }) => data.bandId && !this.row(classes[0], data.bandId))) {
      call.outcome = { error: new QuerierError('No such band.', { kind: 'graphql' }) };
    }
    await call.run();
    if (call.type === 'mutation') this.note();
  }

  private execute(operation: string, variableValues?: Querier.Variables): any {
    if (!documents.has(operation)) documents.set(operation, parse(operation));
    const { data, errors } = executeSync({ schema: this.schema, document: documents.get(operation)!, variableValues });
    if (errors) throw new QuerierError(errors[0]!.message, { kind: 'graphql' });
    return data;
  }

  private note() {
    const state: Server['history'][0] = this.execute(EVERYTHING);
    this.history.push(state);
    for (const { result } of Object.values(state)) for (const { id } of result) this.top = Math.max(this.top, id);
  }
}
