import type { GraphQLSchema } from 'graphql';
import { plain } from '../words.js';
import { hasuraIn } from './hasura.js';
import { link } from './links.js';
import { postgraphileIn } from './postgraphile.js';
import { Remarks, type Convention, type OutputField, type Recogniser, type Server } from './server.js';
import { sgrudIn } from './sgrud.js';
import { rootFieldsOf } from './shapes.js';
import { supabaseIn } from './supabase.js';
import { tablesOf } from './tables.js';
import { keepKeysExact } from './timestamps.js';

const recognisers: readonly Recogniser[] = [postgraphileIn, hasuraIn, supabaseIn, sgrudIn];

/** The servers that {@link recognise} knows, for messages. */
export const knownServers = 'PostGraphile, Hasura, Supabase or the default dialect';

/** The root fields that the dialect uses, and the other spellings of what it does. */
function usedRootFields(schema: GraphQLSchema, { endpoints }: Convention): OutputField[] {
  const used = new Set(endpoints.flatMap(({ names }) => Object.values(names)));
  const types = new Set(endpoints.map(({ type }) => plain(type.name)));
  const isRoutine = (name: string): boolean => {
    const verbless = name.replace(/^(create|insert(_?into)?|update|delete(_?from)?)_?/i, '');
    const stems = [name, verbless].flatMap((text) => [text, text.replace(/(By[A-Z]|_by_).*|_?(one|aggregate)$/i, '')]);
    return /^(query|node|nodeId|id)$/.test(name) || stems.some((stem) => types.has(plain(stem)));
  };
  return rootFieldsOf(schema).filter(({ name }) => used.has(name) || isRoutine(name));
}

/** The schema as tables of the convention that explains most of it, or `undefined` if none explains any. */
export function recognise(schema: GraphQLSchema): Server | undefined {
  const [convention] = recognisers.map((find) => find(schema)).sort((a, b) => b.endpoints.length - a.endpoints.length);
  if (!convention?.endpoints.length) return undefined;
  const skipped = new Remarks();
  const notes = new Remarks();
  const tables = tablesOf(convention, skipped, notes);
  link(tables, notes);
  keepKeysExact(tables, notes);
  const used = new Set(usedRootFields(schema, convention));
  for (const field of rootFieldsOf(schema)) {
    if (!used.has(field)) skipped.add(field.name, 'not an operation on a table. Use `commit` to call it.');
  }
  return { convention, tables, used, skipped, notes };
}
