import { DecodeError, LimitError, QuerierError, RepoError } from '../errors.js';
import { hasData } from './exchange.js';
export function outcomeOf(error) {
    if (!(error instanceof RepoError))
        return 'unexplained';
    if (!(error instanceof QuerierError)) {
        // A request that is too large has the server's refusal as its cause. A reply that is too large has none.
        return error instanceof DecodeError || (error instanceof LimitError && !error.cause) ? 'lost' : 'refused';
    }
    if (error.kind === 'timeout' || error.status === 504)
        return 'running';
    return error.kind === 'graphql' || (error.kind === 'http' && error.status < 500) ? 'refused' : 'lost';
}
/** The same for an error that ended a whole call, whose dialect could therefore not say which rows it wrote. */
export function outcomeOfCall({ mutation }, error) {
    if (!mutation)
        return 'refused';
    const outcome = outcomeOf(error);
    // An error below the root field comes from reading back what was written.
    const ran = hasData(error) || (error instanceof QuerierError && error.errors?.some(({ path }) => path?.[1] !== undefined));
    return outcome !== 'running' && (mutation === 'answered' || ran) ? 'lost' : outcome;
}
