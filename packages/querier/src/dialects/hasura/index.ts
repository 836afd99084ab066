export { hasura } from './hasura.js';
export type { HasuraNames, HasuraOptions } from './names.js';
