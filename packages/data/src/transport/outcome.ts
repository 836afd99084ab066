import { DecodeError, LimitError, QuerierError, RepoError } from '../errors.js';
import type { Call } from './call.js';
import { hasData } from './exchange.js';

/**
 * What a failure says about a write. It goes by kind and status, never by text.
 *
 * - `refused`: nothing was written.
 * - `unexplained`: an error that RxRepo did not make, such as a provider's. It is most likely a refusal.
 * - `lost`: the server may have applied it.
 * - `running`: the server may have applied it, or may yet do so.
 */
export type Outcome = 'refused' | 'unexplained' | 'lost' | 'running';

export function outcomeOf(error: unknown): Outcome {
  if (!(error instanceof RepoError)) return 'unexplained';
  if (!(error instanceof QuerierError)) {
    // A request that is too large has the server's refusal as its cause. A reply that is too large has none.
    return error instanceof DecodeError || (error instanceof LimitError && !error.cause) ? 'lost' : 'refused';
  }
  if (error.kind === 'timeout' || error.status === 504) return 'running';
  return error.kind === 'graphql' || (error.kind === 'http' && error.status! < 500) ? 'refused' : 'lost';
}

/** The same for an error that ended a whole call, whose dialect could therefore not say which rows it wrote. */
export function outcomeOfCall({ mutation }: Call, error: unknown): Outcome {
  if (!mutation) return 'refused';
  const outcome = outcomeOf(error);
  return outcome !== 'running' && (mutation === 'answered' || ranInPart(error)) ? 'lost' : outcome;
}

/** Whether a mutation that failed may have changed something all the same. */
export function mayHaveRun(error: unknown): boolean {
  return outcomeOf(error) !== 'refused' || ranInPart(error);
}

/** An error below the root field comes from reading back what was written. */
function ranInPart(error: unknown): boolean {
  if (!(error instanceof QuerierError)) return false;
  return !!error.errors?.some((entry) => entry?.path?.[1] !== undefined) || hasData(error);
}
