/**
 * The dialect for Supabase's pg_graphql.
 *
 * @module @rxrepo/querier/supabase
 */
export type { SupabaseNames, SupabaseOptions } from './names.js';
export { supabase } from './supabase.js';
