export type { SupabaseNames, SupabaseOptions } from './names.js';
export { supabase } from './supabase.js';
