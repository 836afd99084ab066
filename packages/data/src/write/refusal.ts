import { RECORD, isDeleted, type Instance } from '../cache/instance.js';
import { foreignKey } from '../cache/lookup.js';
import type { Reach } from '../edits/changed.js';
import { clearReported, report } from '../edits/reported.js';
import type { Issue, QuerierError } from '../errors.js';
import { entry, isNil } from '../fields/plain.js';
import { encode } from '../fields/stored.js';
import type { Table } from '../fields/table.js';
import type { Dialect } from '../querier/dialect.js';
import {
  explain,
  findingOf,
  findingsIn,
  givenIn,
  issueOf,
  originOf,
  refusalsIn,
  setIssues,
  type Finding,
} from '../transport/server-issues.js';
import type { Patch } from './patch.js';

/** A request that failed, in whole or in part. */
export interface Refusal extends Pick<Dialect.Saved, 'error' | 'issues'> {
  /** Its writes, and those of them that were not written. */
  readonly patches: readonly Patch[];
  readonly failed: readonly Patch[];
}

/** Whether what a patch sent can have violated a constraint on one column. */
function mayViolate({ record, values, links }: Patch, { column, code, value }: Finding): boolean {
  if (!column) return true;
  const one = [column, ...column.keyOf].find((field) => links.has(field));
  const [target] = links.get(one!)?.members ?? [];
  if (record.status !== 'new' && !one && !values.has(column)) return false;
  if (code === 'required') return isNil(target ?? values.get(column));
  const sent = target && one!.key ? foreignKey(one!, target) : values.get(column);
  return value === undefined || sent === undefined || String(encode(column, sent, 'wire')) === value;
}

/** Follows a path into the rows that travelled inside a patch. Gives the innermost, and the rest of the path. */
function innermost(patch: Patch, steps: readonly string[]): [Patch, string] {
  const field = patch.record.table.fields.get(steps[0]!)!;
  const member = patch.links.get(field)?.members[field.element ? +steps[1]! : 0];
  const inner = member && patch.nested.get(member[RECORD]);
  const rest = steps.slice(field?.element ? 2 : 1);
  return inner && rest.length ? innermost(inner, rest) : [patch, steps.join('.')];
}

/** Puts each issue of a failed save on the error and, if only one row can be meant, on that row. */
export function reportRefusal({ error, issues, patches, failed }: Refusal, reach: ReadonlyMap<Instance, Reach>): void {
  const { record, querier } = patches[0]!;
  const { table } = record;
  const own = givenIn(error);
  const all: Issue[] = [];
  // Other dialects may send creates and updates apart, or in several requests, and then a position says nothing.
  const isOneList =
    failed.length === patches.length &&
    (querier.dialect.nested || patches.every((patch) => (patch.record.status === 'new') === (record.status === 'new')));

  const place = (finding: Finding, among: readonly Patch[]): void => {
    const listed = among.length > 1 && isOneList && among === failed && patches[finding.index as number];
    const rows = listed ? [listed] : among;
    const [patch, path] = rows.length > 1 ? [rows[0]!, finding.path] : innermost(rows[0]!, finding.path.split('.'));
    const model = patch.model ?? patch.record.model;
    const prefix = reach.get(model)?.prefix ?? '';
    if (rows.length < 2) report(model, [{ ...finding, path }], patch.edits);
    const way = rows.length > 1 ? prefix.replace(/\.\d+/g, '') : prefix;
    all.push(issueOf({ ...finding, path: path ? way + path : way.slice(0, -1) }));
  };
  const placeGiven = (given: readonly Issue[], rows: readonly Patch[]): void => {
    for (const issue of given) place(findingOf(issue, table, table.fields, true)[0]!, rows);
  };
  const placeFound = (refusal: QuerierError.Entry, rows: readonly Patch[]): void => {
    const byTable = new Map<Table, Finding[]>();
    const findings = (of: Table): Finding[] => entry(byTable, of, () => findingsIn(refusal, of, of.fields));
    const unrooted = ({ record }: Patch): Finding | undefined => findings(record.table).find((each) => each.unrooted);
    for (const finding of findings(table)) if (!finding.unrooted) place(finding, rows);
    const listed = rows === failed && isOneList && patches[refusal.path?.[1] as number];
    const fitting = (listed ? [listed] : rows).flatMap((patch) => patch.tree()).filter(unrooted);
    const likely = fitting.filter((patch) => mayViolate(patch, unrooted(patch)!));
    const among = likely.length ? likely : fitting;
    if (among.length) place(unrooted(among[0]!)!, among);
  };

  const named = patches.filter((_, at) => issues?.[at]);
  const open = patches.filter((_, at) => issues?.[at]?.length === 0);
  const rows = named.length ? named : failed;
  patches.forEach((patch, at) => placeGiven(issues?.[at] ?? [], [patch]));
  if (own.length && !all.length) placeGiven(own, rows);
  else {
    // Each row that the dialect names was a root field of its own, and their errors come in the same order.
    const refusals = refusalsIn(error);
    const origins = [...new Set(refusals.map(originOf))];
    const paired = [open, named].find(({ length }) => length === origins.length);
    for (const refusal of refusals) {
      const among = paired ? [paired[origins.indexOf(originOf(refusal))]!] : rows;
      if (!named.length || among.some((patch) => open.includes(patch))) placeFound(refusal, among);
    }
  }
  setIssues(error, all);
}

/** The same for a delete that has ended. It is known which row was refused only if all others are gone. */
export function reportDelete(error: unknown, table: Table, models: readonly Instance[]): void {
  const issues = explain(error, table);
  const left = models.filter((model) => !isDeleted(model));
  models.forEach(clearReported);
  if (issues.length && new Set(left.map((model) => model[RECORD])).size < 2)
    for (const model of left) report(model, issues);
}
