import type { GraphQLSchema } from 'graphql';
import { hasuraIn } from './hasura.js';
import { link } from './links.js';
import { postgraphileIn } from './postgraphile.js';
import { usedRootFields } from './routine.js';
import { Remarks, type Recogniser, type Server } from './server.js';
import { sgrudIn } from './sgrud.js';
import { supabaseIn } from './supabase.js';
import { tablesOf } from './tables.js';
import { keepKeysExact } from './timestamps.js';

const recognisers: readonly Recogniser[] = [postgraphileIn, hasuraIn, supabaseIn, sgrudIn];

/** The servers that {@link recognise} knows, for messages. */
export const knownServers = 'PostGraphile, Hasura, Supabase or the default dialect';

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
  return { convention, tables, used, skipped, notes };
}
