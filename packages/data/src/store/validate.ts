import type { Issue } from '../errors.js';
import type { Plain } from '../fields/plain.js';
import { Validation } from '../fields/validation.js';
import { needsWrite, reachable, type Reach } from './changed.js';
import { LOCAL, RECORD, isNew, type Instance } from './record.js';

/** Judges the models of a save: the roots, and the others if they will be written. */
export function validateAll(models: ReadonlyMap<Instance, Reach>): Validation {
  const validation = new Validation();
  for (const [model, { parent, field, prefix }] of models) {
    if (parent && !needsWrite(model)) continue;
    validation.model(model[RECORD].table, model as unknown as Plain, isNew(model), prefix, field?.inverse);
  }
  return validation;
}

export function issuesOf(model: Instance): Issue[] {
  return [...validateAll(reachable([model])).issues, ...(model[LOCAL]?.lateIssues ?? [])];
}
