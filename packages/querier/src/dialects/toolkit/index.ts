/**
 * The pieces that dialects share: operations, selections, pages, batches and functions.
 *
 * @module @rxrepo/querier/dialect
 */
export { batches as splitBatches } from '../shared/batches.js';
export { runCall, type CallSpelling } from '../shared/call.js';
export { Operation as OperationBuilder } from '../shared/operation.js';
export { readPage as followPages, type Slice as PageSlice, type Source as PageSource } from '../shared/pages.js';
export { printer as createPrinter, type Printer } from '../shared/print.js';
export { unwrapper as createUnwrapper, type Unwrapper } from '../shared/unwrap.js';
