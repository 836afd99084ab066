import {
  getNullableType,
  isAbstractType,
  isLeafType,
  isObjectType,
  isRequiredArgument,
  type GraphQLObjectType,
  type GraphQLSchema,
} from 'graphql';
import type { OutputField } from '../recognise/server.js';
import { fieldOf, fieldsOf, objectOf } from '../recognise/shapes.js';
import { plain, wordsOf } from '../words.js';
import { listShapeOf, type ListShape } from './lists.js';
import { bareNoun, isSameNoun, pluralsOf, singularsOf } from './nouns.js';
import { answersOf } from './payloads.js';
import { readingsOf, type Action, type Reading } from './verbs.js';

/** A field that can be called: a root field, or one under a root field that only groups others. */
export interface Root {
  /** The field. */
  readonly field: OutputField;
  /** The root field: itself, or the one that it lies under. */
  readonly top: OutputField;
  /** The names from the root down, with dots. */
  readonly name: string;
}

/** A root whose name says that it does something for an entity. Its types have yet to agree. */
export interface Candidate extends Root {
  /** How its name reads. */
  readonly reading: Reading;
  /** Whether its noun is a plural, although the entity has a singular. */
  readonly plural: boolean;
}

/** An object type with what the schema calls it. */
export interface Entity {
  /** The type. */
  readonly type: GraphQLObjectType;
  /** Its nouns, in lower case. */
  readonly nouns: string[];
  /** The last word of its name, if that is nothing else's: `line` for `OrderLine`. */
  readonly shortNouns: string[];
  /** The roots that are named after it. */
  readonly candidates: Record<Action, Candidate[]>;
}

const queryActions = ['list', 'count', 'find'] as const;
const mutationActions = ['create', 'update', 'save', 'delete'] as const;

/** The fields of `Query` or `Mutation`, with those of each namespace in place of it. */
export function rootsOf(type: GraphQLObjectType | null | undefined): Root[] {
  return fieldsOf(type).flatMap((top) => {
    const group = objectOf(top.type);
    const groups =
      group &&
      group !== type &&
      !top.args.length &&
      /.(quer(y|ies)|mutations?|ops|operations|namespace)$/i.test(group.name);
    if (!groups || fieldOf(group, 'id')) return { field: top, top, name: top.name };
    return fieldsOf(group).map((field) => ({ field, top, name: `${top.name}.${field.name}` }));
  });
}

function readings({ field, top }: Root, action: Action): Reading[] {
  const own = wordsOf(field.name);
  const group = wordsOf(top.name).filter((word) => !/^(query|queries|mutations?|ops)$/.test(word));
  return [...(field === top ? [] : readingsOf([...group, ...own], action)), ...readingsOf(own, action)];
}

/** The fields of a type that hold one scalar or enum and need no arguments. */
export function leafFieldsOf(type: GraphQLObjectType): OutputField[] {
  return fieldsOf(type).filter(
    (field) => isLeafType(getNullableType(field.type)) && !field.args.some(isRequiredArgument),
  );
}

/** Whether `other` has each single value that `type` has, under the same name and type. */
export function hasColumnsOf(other: GraphQLObjectType, type: GraphQLObjectType): boolean {
  return leafFieldsOf(type).every(
    (field) => String(getNullableType(fieldOf(other, field.name)?.type)) === String(getNullableType(field.type)),
  );
}

/** How a field lists rows, also as the one answer among the errors of a union. */
export function listIn(schema: GraphQLSchema, field: OutputField): ListShape | undefined {
  if (!isAbstractType(getNullableType(field.type))) return listShapeOf(field.type);
  const [answer, other] = answersOf(schema, field.type).filter(({ type }) => listShapeOf(type));
  if (!answer || other) return undefined;
  const shape = listShapeOf(answer.type)!;
  const paths = Object.entries(shape).filter(([, path]) => typeof path === 'string');
  return { ...shape, ...Object.fromEntries(paths.map(([key, path]) => [key, `(${answer.on}).${path as string}`])) };
}

/**
 * The nouns that root fields use for a type whose own name is another: part of that name (`albums` for
 * `AlbumsSelectItem`), or any noun on which a list and a find or create agree (`employees` and `employee` for `Person`).
 */
function attestedNouns(schema: GraphQLSchema, queries: Root[], mutations: Root[]): [GraphQLObjectType, string][] {
  const uses = (roots: Root[], action: Action): [GraphQLObjectType, string][] =>
    roots.flatMap((root) => {
      const type = action === 'list' ? listIn(schema, root.field)?.type : objectOf(root.field.type);
      return type ? readings(root, action).map(({ noun }): [GraphQLObjectType, string] => [type, noun.join('')]) : [];
    });
  const singles = [...uses(queries, 'find'), ...uses(mutations, 'create')];
  return uses(queries, 'list').flatMap(([type, noun]): [GraphQLObjectType, string][] => {
    const words = wordsOf(type.name);
    const parts = words.flatMap((_, at) => [words.slice(0, at + 1).join(''), words.slice(at).join('')]);
    const agreed = singles.filter(([other]) => other === type).map(([, single]) => single);
    const found = [...agreed, ...parts].find((other) => isSameNoun(other, noun));
    return found ? [[type, found]] : [];
  });
}

/** Every object type that could be a row, with the root fields that are named after it. */
export function entitiesOf(schema: GraphQLSchema): Map<GraphQLObjectType, Entity> {
  const operationTypes = [schema.getQueryType(), schema.getMutationType(), schema.getSubscriptionType()];
  const [queries, mutations] = [rootsOf(operationTypes[0]), rootsOf(operationTypes[1])];
  const entities = new Map<GraphQLObjectType, Entity>();
  for (const type of Object.values(schema.getTypeMap()).filter(isObjectType)) {
    if (type.name.startsWith('__') || operationTypes.includes(type) || listShapeOf(type)) continue;
    const candidates = { list: [], count: [], find: [], create: [], update: [], save: [], delete: [] };
    entities.set(type, { type, nouns: [], shortNouns: [], candidates });
  }

  // A noun belongs to the first entity that claims it, so the surest claims come first.
  const owners = new Map<string, { entity: Entity; plural: boolean }>();
  const claim = (claims: [Entity, string][]): void => {
    const granted = claims.filter(([, noun]) => !owners.has(noun));
    const add = (noun: string, entity: Entity, plural: boolean): void => {
      if (!owners.has(noun)) owners.set(noun, { entity, plural });
    };
    for (const [entity, noun] of granted) add(noun, entity, false);
    for (const [entity, noun] of granted.filter((pair) => owners.get(pair[1])!.entity === pair[0])) {
      entity.nouns.push(noun, ...singularsOf(noun).filter((singular) => !owners.has(singular)));
      for (const plural of pluralsOf(noun)) add(plural, entity, true);
      for (const singular of singularsOf(noun)) add(singular, entity, false);
    }
  };
  const placed = new Set<string>();
  const assign = (): void => {
    for (const [roots, actions] of [
      [queries, queryActions],
      [mutations, mutationActions],
    ] as const) {
      for (const root of roots) {
        for (const action of actions) {
          if (placed.has(`${action} ${root.name}`)) continue;
          for (const reading of readings(root, action)) {
            const owner = owners.get(reading.noun.join(''));
            if (!owner) continue;
            owner.entity.candidates[action].push({ ...root, reading, plural: owner.plural });
            placed.add(`${action} ${root.name}`);
            break;
          }
        }
      }
    }
  };
  const isUnnamed = (entity: Entity | undefined): entity is Entity =>
    entity !== undefined && !entity.candidates.list.length && !entity.candidates.find.length;

  claim([...entities.values()].map((entity) => [entity, plain(entity.type.name)]));
  assign();
  const attested = attestedNouns(schema, queries, mutations).map(([type, noun]) => [entities.get(type), noun] as const);
  claim(attested.flatMap(([entity, noun]): [Entity, string][] => (isUnnamed(entity) ? [[entity, noun]] : [])));
  assign();
  const decorated = [...entities.values()].filter(isUnnamed);
  // Of `AlbumDto` and `AlbumResponse`, the one with an identifier is the row.
  decorated.sort((a, b) => Number(!fieldOf(a.type, 'id')) - Number(!fieldOf(b.type, 'id')));
  claim(decorated.map((entity) => [entity, bareNoun(entity.type.name)]));
  assign();
  for (const { type, shortNouns } of entities.values()) {
    const last = wordsOf(type.name).at(-1);
    if (last && !owners.has(last)) shortNouns.push(last);
  }
  return entities;
}
