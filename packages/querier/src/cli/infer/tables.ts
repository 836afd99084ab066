import {
  getNamedType,
  isAbstractType,
  isInputObjectType,
  isNonNullType,
  isRequiredArgument,
  type GraphQLObjectType,
  type GraphQLSchema,
} from 'graphql';
import { valueOf } from '../recognise/scalars.js';
import type { Operation, OutputField, Table } from '../recognise/server.js';
import { fieldsOf, objectOf } from '../recognise/shapes.js';
import { entitiesOf, hasColumnsOf, listIn, type Entity } from './entities.js';
import type { Finding } from './findings.js';
import { identifierOf } from './keys.js';
import { listShapeOf } from './lists.js';
import { listSlotsOf, pagerOf } from './paging.js';
import { complete } from './slots.js';
import { commonValue, isTimestampAsText } from './values.js';

/** A table of a server that follows no convention, while its operations are being found. */
export interface Draft extends Table, Entity {
  /** Other types in which the server gives the same rows. */
  readonly aliases: GraphQLObjectType[];
  /** The columns in which the server stores something else when it is sent null. */
  readonly unclearable: OutputField[];
  /** What the server does not offer. */
  readonly lacks: Operation[];
  /** What the user should know, if the table is kept. */
  readonly findings: Finding[];
}

/** The table that a relation of a draft leads to. */
export function targetOf(relation: Table['relations'][number]): Draft {
  return relation.target as Draft;
}

/** Makes tables of object types, each once. */
class Drafts {
  readonly all = new Map<GraphQLObjectType, Draft | undefined>();
  readonly #entities: ReadonlyMap<GraphQLObjectType, Entity>;
  /** The entities that root fields are named after. */
  readonly named: readonly Entity[];

  constructor(readonly schema: GraphQLSchema) {
    this.#entities = entitiesOf(schema);
    this.named = [...this.#entities.values()].filter(({ candidates }) => Object.values(candidates).flat().length);
  }

  /** The table of a type, without its fields as yet, if the type has an identifier. */
  of(type: GraphQLObjectType): Draft | undefined {
    if (!this.all.has(type)) {
      const entity = this.#entities.get(type);
      const identifier = entity && identifierOf(this.schema, entity);
      const unused = { uniques: [], insert: undefined, update: undefined, filter: undefined, names: {} };
      const empty = { aliases: [], unclearable: [], lacks: [], findings: [], columns: [], relations: [] };
      this.all.set(type, identifier && { ...entity, identifier, ...unused, ...empty });
    }
    return this.all.get(type);
  }

  /** The table of the rows that a field gives. A type of its own is still that table if it has its columns and filter. */
  #target(field: OutputField, type: GraphQLObjectType): Draft | undefined {
    const inputs = field.args.map((argument) => getNamedType(argument.type)).filter(isInputObjectType);
    const isListedAlike = (entity: Entity): boolean =>
      entity.candidates.list.some(
        (list) =>
          listIn(this.schema, list.field)?.type === entity.type &&
          list.field.args.some((argument) => inputs.some((input) => input === getNamedType(argument.type))),
      );
    const isOwn = !inputs.length || this.named.some((entity) => entity.type === type);
    const [same, other] = (isOwn ? [] : this.named).filter(
      (entity) => isListedAlike(entity) && hasColumnsOf(type, entity.type) && hasColumnsOf(entity.type, type),
    );
    const original = same && !other ? this.of(same.type) : undefined;
    original?.aliases.push(type);
    return original ?? this.of(type);
  }

  /** Makes a column or a relation of a field, or else says why not. */
  add(table: Draft, field: OutputField): string | undefined {
    const isKey = table.identifier.includes(field.name);
    if (field.name.startsWith('__')) return 'GraphQL reserves names that start with two underscores.';
    if (field.deprecationReason != null && !isKey) return 'deprecated.';
    const shape = listShapeOf(field.type);
    const { limit, offset, page } = shape ? pagerOf(listSlotsOf(field), shape) : {};
    const paging = [limit, offset, page].flatMap((slot) => (slot ? [[slot] as const] : []));
    if (complete(field, paging).unmet.length) return 'needs arguments. Use `commit` to read it.';

    const row = shape?.type ?? objectOf(field.type);
    const target = row && this.#target(field, row);
    if (target) {
      table.relations.push({ field, kind: shape ? 'many' : 'one', target });
      return undefined;
    }
    if (isAbstractType(getNamedType(field.type))) return 'leads to a union or an interface. Use `commit` to read it.';
    const embeds = (type: GraphQLObjectType): boolean =>
      this.#entities.has(type) && !this.of(type) && !fieldsOf(type).some(({ args }) => args.some(isRequiredArgument));
    const value = field.args.some(isRequiredArgument) ? undefined : valueOf(field.type, false, embeds);
    if (!value) return 'neither a value nor rows with an identifier. Use `commit` to read it.';
    const isTimestamp = isTimestampAsText(this.schema, field);
    if (isTimestamp && !isNonNullType(field.type)) {
      const text = 'drizzle-graphql stores null in a timestamp as 1970-01-01, so saving null is an UnsupportedError.';
      table.unclearable.push(field);
      table.findings.push({ kind: 'note', topic: 'table', subject: `${table.type.name}.${field.name}`, text });
    }
    const typed = isTimestamp ? ({ kind: 'date', scalar: 'String' } as const) : commonValue(value);
    table.columns.push({ field, value: typed, required: false, generated: false, readonly: false });
    return undefined;
  }
}

/** The types that root fields are named after, and all that their relations lead to, as tables without operations. */
export function draftsOf(schema: GraphQLSchema): { tables: Draft[]; unidentified: Entity[] } {
  const drafts = new Drafts(schema);
  const tables = new Set(drafts.named.flatMap(({ type }) => drafts.of(type) ?? []));
  for (const table of tables) {
    for (const field of fieldsOf(table.type)) {
      const text = drafts.add(table, field);
      const topic = text === 'deprecated.' ? 'detail' : 'field';
      if (text) table.findings.push({ kind: 'skipped', topic, subject: `${table.type.name}.${field.name}`, text });
    }
    for (const relation of table.relations) tables.add(targetOf(relation));
  }
  const isListed = ({ type, candidates }: Entity): boolean =>
    candidates.list.some(({ field }) => listIn(schema, field)?.type === type);
  return {
    tables: [...tables],
    unidentified: drafts.named.filter((entity) => isListed(entity) && !drafts.of(entity.type)),
  };
}
