import { batch, notify } from '../cache/batch.js';
import { stateOf } from '../cache/instance-state.js';
import { RECORD, STATE, type Instance } from '../cache/instance.js';
import { refuse, type Issue } from '../errors.js';
import type { FieldInfo } from '../fields/field-info.js';
import { equal, isList, type Plain } from '../fields/plain.js';
import { fieldNamed } from '../query/plan.js';
import { editedFields } from './changed.js';
import { baseOf, storedOf } from './dirty.js';

/* The issues that the client cannot find by itself. Each is kept with the value that it is about. */

type Edits = ReadonlyMap<FieldInfo, unknown>;

function editsOf(model: Instance): Edits {
  return new Map(editedFields(model).map((field) => [field, storedOf(model, field)]));
}

/** What an issue at a path is about, given some edits: the value there, or for the model as a whole all the edits. */
function subjectOf(model: Instance, path: string, edits: Edits): unknown {
  // A related model stands for its foreign key, which changes without an edit when a save creates that model.
  const targetOf = ({ keyOf }: FieldInfo): unknown => edits.get(keyOf[0]!);
  if (!path) return [...edits].filter(([field]) => !targetOf(field));
  const { table } = model[RECORD];
  const [name, ...rest] = path.split('.');
  const field = fieldNamed(table.fields, name!, table);
  const stored = targetOf(field) ?? (edits.has(field) ? edits.get(field) : baseOf(model, field));
  return rest.reduce((outer, key) => (outer as Plain | undefined)?.[key], stored) ?? null;
}

/** Adds issues to `$state.issues`. They are about `edits`, by default those that the model has now. */
export function report(model: Instance, issues: readonly Partial<Issue>[], edits = editsOf(model)): void {
  if (
    !isList(issues) ||
    !issues.every((issue) => typeof issue?.message === 'string' && typeof (issue.path ?? '') === 'string')
  ) {
    refuse(model[RECORD].table.name, '', 'type', 'Expected an array of { path, message }.');
  }
  const added = issues.map(({ path, code, message }) => ({
    issue: { path: (path ??= ''), code: code ?? 'invalid', message: message!, source: 'server' as const },
    subject: subjectOf(model, path, edits),
  }));
  const state = stateOf(model);
  const kept = state.reported?.filter((old) => !added.some((other) => equal(old, other)));
  state.reported = [...(kept ?? []), ...added];
  batch(() => notify(model));
}

export function clearReported(model: Instance): void {
  if (!model[STATE]?.reported) return;
  model[STATE].reported = undefined;
  batch(() => notify(model));
}

/** The reported issues that apply now. One with a field waits for its value to return; one with the model does not. */
export function reportedIssues(model: Instance): Issue[] {
  const state = stateOf(model);
  if (!state.reported) return [];
  const edits = editsOf(model);
  const current = state.reported.filter(({ issue, subject }) => equal(subject, subjectOf(model, issue.path, edits)));
  state.reported = state.reported.filter((each) => each.issue.path || current.includes(each));
  return current.map(({ issue }) => issue);
}
