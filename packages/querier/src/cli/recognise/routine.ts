import { getNamedType, type GraphQLObjectType, type GraphQLSchema } from 'graphql';
import { plain } from '../words.js';
import type { Convention, Endpoint, Operation, OutputField } from './server.js';
import { argumentOf, fieldOf, fieldsOf, listOf, lookupsOf, objectOf } from './shapes.js';

const verbs: readonly (readonly [RegExp, Operation])[] = [
  [/^(create|insert(into)?)/, 'create'],
  [/^update/, 'update'],
  [/^delete(from)?/, 'delete'],
];

/** Whether a name in {@link plain} form is that of a table, with at most the columns that find a row. */
function namesRow(name: string, type: GraphQLObjectType): boolean {
  const column = `(${['pk', 'nodeid', ...fieldsOf(type).map((field) => plain(field.name))].join('|')})`;
  return new RegExp(`^${plain(type.name)}(one|by${column}(and${column})*)?$`).test(name);
}

/** Hasura's functions take `args`, or the arguments of a list, and its actions give no tables. So names do not matter. */
function isHasuraRoutine(field: OutputField, { type }: Endpoint): boolean {
  const row = objectOf(field.type) === type ? type : listOf(fieldOf(field.type, 'returning')?.type);
  return row === type && field.args.length > 0 && !argumentOf(field, 'args', 'limit');
}

function isRoutineQuery(field: OutputField, { type, names }: Endpoint): boolean {
  if (listOf(field.type) === type) return field.name === `${names.findAll}List`;
  const byGlobalId = field.args.length === 1 && getNamedType(field.args[0]!.type).name === 'ID';
  const isLookup = lookupsOf([field], type).length > 0 || (byGlobalId && objectOf(field.type) === type);
  return isLookup && namesRow(plain(field.name), type);
}

function isRoutineMutation({ name }: OutputField, { type, lacks }: Endpoint): boolean {
  const text = plain(name);
  return verbs.some(
    ([verb, operation]) =>
      verb.test(text) &&
      !lacks.includes(operation) &&
      text.includes(plain(type.name)) &&
      namesRow(text.replace(verb, ''), type),
  );
}

/** The root fields that a built-in dialect uses, and the server's other spellings of what it does. */
export function usedRootFields(schema: GraphQLSchema, { endpoints, factory }: Convention): OutputField[] {
  const used = new Set(endpoints.flatMap(({ names }) => Object.values(names)));
  const among = (fields: OutputField[], isRoutine: typeof isRoutineQuery): OutputField[] => {
    const test = factory === 'hasura' ? isHasuraRoutine : isRoutine;
    return fields.filter((field) => used.has(field.name) || endpoints.some((endpoint) => test(field, endpoint)));
  };
  return [
    ...among(fieldsOf(schema.getQueryType()), isRoutineQuery),
    ...among(fieldsOf(schema.getMutationType()), isRoutineMutation),
  ];
}
