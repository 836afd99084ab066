/**
 * Runs existing GraphQL documents, and enters their rows into the cache.
 *
 * @module @rxrepo/querier/documents
 */
export { defineDocument } from './define-document.js';
export type { DocumentDefinition, DocumentFunction, DocumentResult, TypedDocument } from './types.js';
