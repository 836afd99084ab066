/**
 * The pieces that dialects share: operations, selections, pages, batches and functions.
 *
 * @module @rxrepo/querier/dialect
 */
export { splitBatches } from '../shared/batches.js';
export { runCall, type CallSpelling } from '../shared/call.js';
export { OperationBuilder } from '../shared/operation.js';
export { followPages, type PageSlice, type PageSource } from '../shared/pages.js';
export { createPrinter, type Printer } from '../shared/print.js';
export { createUnwrapper, type Unwrapper } from '../shared/unwrap.js';
