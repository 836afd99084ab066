import { defineModel, t, type Model } from '@rxrepo/data';
import { buildSchema, GraphQLError, type GraphQLFieldResolver } from 'graphql';
import { all, columnsOf, fieldOf, holds, isLink, linksOf, not, some, sorted } from '../hasura/database.js';
import type { Row, Truth } from '../hasura/database.js';

export class Artist extends defineModel('Artist', {
  id: t.int(),
  name: t.string({ required: true }),
  albums: t.many<Album>(() => Album, { inverse: 'artist' }),
}) {}
export class Tag extends defineModel('Tag', { id: t.int(), label: t.string({ required: true }) }) {}
export class Album extends defineModel('Album', {
  id: t.int(),
  title: t.string({ required: true }),
  year: t.int(),
  artistId: t.int(),
  artist: t.one<Artist>(() => Artist, { key: 'artistId' }),
  tags: t.many(() => Tag),
}) {}
export const models: Model.Type[] = [Artist, Album, Tag];

const cap = 50;

function typesOf(model: Model.Type) {
  const { type, plural } = model;
  const columns = (suffix: string) =>
    columnsOf(model).map(({ wire, kind }) => `${wire}: ${kind === 'int' ? 'Int' : 'String'}${suffix}`);
  const links = (one: string, many: string) =>
    linksOf(model).map(({ wire, kind, target }) => `${wire}: ${target!.type}${kind === 'one' ? one : many}`);
  return `
    type ${type} { ${columns('').join()} ${links('', 'List!').join()} }
    type ${type}List { items: [${type}!]! }
    type ${type}Page { items: [${type}!]!, hasMore: Boolean!, cursor: String, count: Int! }
    type ${type}Payload { row: ${type}, problems: [Problem!]! }
    input ${type}Data { ${columns('').join()} ${model === Album ? 'tags: Links' : ''} }
    input ${type}Where {
      and: [${type}Where!], or: [${type}Where!], not: ${type}Where ${columns('Test').join()} ${links('Is', 'Some').join()}
    }
    input ${type}Is { is: ${type}Where! }
    input ${type}Some { some: ${type}Where! }
    extend type Query {
      list${plural}(where: ${type}Where, sort: [Sort!], take: Int, skip: Int, after: String, options: JSON): ${type}Page!
    }
    extend type Mutation {
      create${type}(data: ${type}Data!): ${type}Payload!
      update${type}(id: Int!, data: ${type}Data!): ${type}Payload!
      delete${plural}(ids: [Int!]!): [Int!]!
    }`;
}

const testsOf = (scalar: string) =>
  `${['eq', 'ne', 'gt', 'gte', 'lt', 'lte'].map((name) => `${name}: ${scalar}`).join()} in: [${scalar}!] notIn: [${scalar}!] isNull: Boolean`;

export const schema = buildSchema(`
  scalar JSON scalar DateTime
  type Query { releasedBefore(at: DateTime!): [Album!]!, me: Artist }
  type Mutation
  type Problem { field: String!, code: String!, message: String! }
  input Sort { field: String!, descending: Boolean! }
  input Links { connect: [Int!], disconnect: [Int!] }
  input IntTest { ${testsOf('Int')} }
  input StringTest { ${testsOf('String')} like: String, notLike: String }
  ${models.map(typesOf).join('\n')}`);

const negations: Row = { ne: 'eq', notIn: 'in', notLike: 'ilike' };

/** The resolvers of the server in docs/writing-a-dialect.md, over empty tables. */
export function shelfResolver(): GraphQLFieldResolver<any, unknown> {
  const tables = new Map(models.map((model) => [model, new Map<number, Row>()]));
  const rowsOf = (model: Model.Type) => [...tables.get(model)!.values()];
  let serial = 0;

  function related(model: Model.Type, row: Row, wire: string) {
    const { key, inverse, target } = fieldOf(model, wire)!;
    return rowsOf(target!).filter((other) => {
      if (key) return other.id === row[key.wire];
      return inverse ? other[inverse.key!.wire] === row.id : row[wire].has(other.id);
    });
  }

  function passes(model: Model.Type, row: Row, where: Row = {}): Truth {
    const truths = Object.entries(where).map(([key, value]): Truth => {
      if (key === 'not') return !passes(model, row, value);
      if (key === 'and' || key === 'or') {
        return (key === 'and' ? all : some)(value.map((operand: Row) => passes(model, row, operand)));
      }
      const field = fieldOf(model, key)!;
      if (isLink(field)) {
        return related(model, row, key).some((other) => passes(field.target!, other, value.is ?? value.some));
      }
      const [name, operand] = Object.entries(value)[0]!;
      if (name === 'isNull') return (row[key] === null) === operand;
      if (negations[name]) return not(holds(field, row[key], negations[name], operand));
      return holds(field, row[key], name === 'like' ? 'ilike' : name, operand);
    });
    return all(truths);
  }

  function list(model: Model.Type, { where, sort = [], take = cap, skip = 0, after, options }: Row) {
    const keys = sort.map(({ field, descending }: Row) => ({
      field: fieldOf(model, field)!,
      read: (row: Row) => row[field],
      descending,
      nullsFirst: descending,
    }));
    const tagged = (row: Row) => related(model, row, 'tags').some(({ label }) => label === options.withTag);
    const matches = rowsOf(model).filter((row) => passes(model, row, where) && (!options || tagged(row)));
    const start = (after ? Number(atob(after)) : 0) + skip;
    const items = sorted(matches, keys).slice(start, start + Math.min(take, cap));
    const end = start + items.length;
    return { items, hasMore: end < matches.length, cursor: btoa(String(end)), count: matches.length };
  }

  function write(model: Model.Type, row: Row | undefined, { tags, ...data }: Row) {
    if (!row) return { row: null, problems: [] };
    if (data.title === 'Taken') return { problems: [{ field: 'title', code: 'unique', message: 'It is taken.' }] };
    for (const id of tags?.connect ?? []) row.tags.add(id);
    for (const id of tags?.disconnect ?? []) row.tags.delete(id);
    tables.get(model)!.set(row.id, Object.assign(row, data));
    return { row, problems: [] };
  }

  const roots: Record<string, (args: Row) => unknown> = {
    releasedBefore: ({ at }) => rowsOf(Album).filter(({ year }) => year < new Date(at).getUTCFullYear()),
    me() {
      throw new GraphQLError('Sign in again.', { extensions: { code: 'SESSION_ENDED' } });
    },
  };
  for (const [model, table] of tables) {
    const blank = Object.fromEntries(columnsOf(model).map(({ wire }) => [wire, null]));
    roots[`list${model.plural}`] = (args) => list(model, args);
    roots[`create${model.type}`] = ({ data }) =>
      write(model, { ...blank, id: data.id ?? ++serial, tags: new Set() }, data);
    roots[`update${model.type}`] = ({ id, data }) => write(model, table.get(id), data);
    roots[`delete${model.plural}`] = ({ ids }) => ids.filter((id: number) => table.delete(id));
  }

  return (source, args, _, { parentType, fieldName }) => {
    if (['Query', 'Mutation'].includes(parentType.name)) return roots[fieldName]!(args);
    const model = models.find(({ type }) => type === parentType.name);
    const field = model && fieldOf(model, fieldName);
    if (!field || !isLink(field)) return source[fieldName];
    const rows = related(model, source, fieldName);
    return field.kind === 'many' ? { items: rows } : rows[0];
  };
}
