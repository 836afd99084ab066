/** The queriers of one scope. */
export class Registry {
    entries = new Set();
    add(querier) {
        const entry = { querier };
        this.entries.add(entry);
        return () => void this.entries.delete(entry);
    }
    /** The querier with the type and the highest priority for the model; of equals, the latest. */
    pick(model, type) {
        let best;
        let highest = -Infinity;
        for (const { querier } of this.entries) {
            const priority = querier.types.has(type) ? querier.priority(model) : -Infinity;
            if (priority > -Infinity && priority >= highest)
                [best, highest] = [querier, priority];
        }
        if (best)
            return best;
        throw new ReferenceError(`No querier takes a ${type} for ${model.type}. Add one with Querier.register() or scope.register().`);
    }
}
/** The registry of the default scope. */
export const defaultRegistry = /* @__PURE__ */ new Registry();
