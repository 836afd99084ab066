import { LimitError, type Dialect, type Field, type Model } from '@rxrepo/data';
import { isRelation, type Selected } from '../shared/print.js';
import { isRow } from '../shared/reply.js';
import { withinBounds } from './bounds.js';
import type { CrudConfig } from './config.js';
import type { Listing } from './listing.js';
import { LookUp } from './look-up.js';
import { findById } from './reads.js';
import { isManyRelation, keysOf, listingOf } from './selection.js';
import { fieldOf, unsupported, type Server } from './server.js';
import { isList, membersIn, own, type Values } from './template.js';

/** All of a value, or the identifiers of a relation's rows. An embedded model that holds itself has no such end. */
function whole(field: Field, above: readonly Field[] = []): Selected {
  if (isRelation(field)) return { field, selection: keysOf(field.target!) };
  const { fields, scalar } = field.item ?? field;
  if (!fields || scalar || field.scalar) return { field };
  if (above.includes(field)) throw unsupported(above[0]!.name, 'it cannot be read whole', 'update.resend');
  const members = [...fields.values()].filter(({ transient }) => !transient);
  return { field, selection: members.map((member) => whole(member, [...above, field])) };
}

/** The fields of `$base`. One that the model lacks, such as a version, is read all the same. */
function baseFields(model: Model.Type, args: CrudConfig.Args | undefined): Field[] {
  return membersIn(args, 'base').map((wire) => fieldOf(model, wire) ?? ({ name: wire, wire, kind: 'json' } as Field));
}

/** Rows often have 10 or 20 members, and servers seldom have so low a cap unless it is also the default. */
const LEAST_LIKELY_CAP = 25;

/** The error for members that the server has likely cut, if it has. `need` says why all of them are needed. */
export function likelyCut(listing: Listing, length: number, need: string): LimitError | undefined {
  if (!listing.mayBeCutAt(length) || (length < LEAST_LIKELY_CAP && length !== listing.config.defaultLimit)) return;
  return new LimitError(
    `${listing.subject}: ${need}, and the server may have stopped after ${length}. If it gives more, say how many in \`${listing.key}.max\` in the config of crud().`,
  );
}

/** Refuses to send a relation back whole if it was likely cut, since that would unlink the members that were not read. */
export function checkWhole(server: Server, model: Model.Type, stored: Dialect.Row): void {
  for (const field of [...model.fields.values()].filter(isManyRelation)) {
    const members = own(stored, field.wire);
    const cut =
      isList(members) && likelyCut(listingOf(server, model, field), members.length, 'the write must send all members');
    if (cut) throw cut;
  }
}

/** What a write must know of the stored row: values as the client last saw them, and others as they are now. */
export class Stored {
  readonly #server: Server;
  readonly #model: Model.Type;
  readonly #id: Dialect.Row;
  readonly #known: Dialect.Row;
  readonly #base: readonly Field[];
  readonly #selection: Dialect.Selection;

  /** @param fresh - The fields to read whatever the client knows. */
  constructor(
    server: Server,
    model: Model.Type,
    args: CrudConfig.Args | undefined,
    { id, base = {} }: { id: Dialect.Row; base?: Dialect.Row },
    fresh: readonly Field[] = [],
  ) {
    this.#server = server;
    this.#model = model;
    this.#id = id;
    this.#known = base;
    this.#base = baseFields(model, args);
    const unknown = this.#base.filter(({ wire }) => own(base, wire) === undefined);
    this.#selection = [...new Set([...fresh, ...unknown])].map((field) => whole(field));
    if (this.#selection.length && !new LookUp(server, model).reaches(id)) {
      throw unsupported(model.type, `the write needs the stored ${this.#selection[0]!.field.name}`, 'find');
    }
  }

  /** The fields that had to be read, or `null` if the row is gone. */
  *read(): Dialect.Steps<Dialect.Row | null> {
    if (!this.#selection.length) return {};
    const selection = [...keysOf(this.#model), ...this.#selection];
    return yield* withinBounds(this.#server, (server) => findById(server, this.#model, this.#id, selection));
  }

  /** The members of `$base`, where a `one` is its target's identifier. Before the row is read, `null` stands in for those that are not known. */
  values(row: Dialect.Row = {}): Values {
    const valueOf = (field: Field): unknown => {
      const value = own(this.#known, field.wire) === undefined ? own(row, field.wire) : this.#known[field.wire];
      const [key, other] = field.target?.keyFields ?? [];
      return key && !other && isRow(value) ? value[key.wire] : value;
    };
    return Object.fromEntries(this.#base.map((field) => [`base.${field.wire}`, valueOf(field) ?? null]));
  }
}
