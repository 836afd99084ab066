/**
 * The conformance suite: it tells whether models, a querier and a server work together.
 *
 * @module @rxrepo/querier/testing
 */
export { conformance, type ConformanceCase, type ConformanceOptions } from './conformance.js';
