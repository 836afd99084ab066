import { RECORD, STATE, isNew } from '../cache/instance.js';
import { Validation } from '../fields/validation.js';
import { needsWrite, reachable } from './changed.js';
import { read } from './edits.js';
import { confirmedValues } from './guards.js';
/** Validates the models of a save: the roots, and the others if they will be written. */
export function validateAll(models) {
    const validation = new Validation();
    for (const [model, { parent, field, prefix }] of models) {
        if (parent && !needsWrite(model))
            continue;
        const { table } = model[RECORD];
        validation.model(table, model, isNew(model), prefix, field?.inverse, confirmedValues(model));
    }
    return validation;
}
/** Whether what a field shows has no `type` issue. */
export function fitsType(model, field) {
    const validation = new Validation();
    validation.value(field, read(model, field), false, field.name, confirmedValues(model));
    return !validation.issues.some(({ code }) => code === 'type');
}
export function issuesOf(model) {
    return [...validateAll(reachable([model])).issues, ...(model[STATE]?.asyncIssues ?? [])];
}
