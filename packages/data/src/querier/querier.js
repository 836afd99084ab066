import { defaultRegistry } from './registry.js';
import { sgrud } from './sgrud/sgrud.js';
/** A transport: it carries operations to a server and brings back their `data`. */
export class Querier {
    /** Adds a querier to the default scope, and returns the function that removes it. */
    static register(querier) {
        return defaultRegistry.add(querier);
    }
    /** How its server spells requests. The default dialect unless set. */
    dialect = sgrud();
}
