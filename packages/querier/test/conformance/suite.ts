import { describe } from 'vitest';
import type { Backend } from './backend.js';
import { deletes } from './deletes.js';
import { failures } from './failures.js';
import { filters } from './filters.js';
import { reads } from './reads.js';
import { relations } from './relations.js';
import { saves } from './saves.js';
import { useSession } from './session.js';

export type { Backend, Feature } from './backend.js';

/** Declares the tests that every querier and dialect must pass. */
export function conformance(name: string, backend: Backend) {
  describe(name, () => {
    const session = useSession(backend);
    for (const part of [reads, filters, saves, relations, deletes, failures]) describe(part.name, () => part(session));
  });
}
