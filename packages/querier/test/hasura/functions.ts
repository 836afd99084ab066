import { extendSchema, parse, type GraphQLSchema } from 'graphql';
import type { Row } from './database.js';

/** A schema with more root fields, which have resolvers of their own. */
export function withFunctions(base: GraphQLSchema, types: string, resolvers: Record<string, (args: Row) => unknown>) {
  const schema = extendSchema(base, parse(types));
  const fields = { ...schema.getQueryType()!.getFields(), ...schema.getMutationType()!.getFields() };
  for (const [name, resolve] of Object.entries(resolvers)) fields[name]!.resolve = (_, args) => resolve(args);
  return schema;
}
