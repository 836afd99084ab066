import { batch } from '../cache/batch.js';
import type { Cache } from '../cache/cache.js';
import { membersOf } from '../cache/instance-state.js';
import { RECORD, STATE, isInstance, isNew, type Instance } from '../cache/instance.js';
import type { HookName } from '../cache/model-events.js';
import { needsWrite, reachable } from '../edits/changed.js';
import { clearReported } from '../edits/reported.js';
import { validateAll } from '../edits/validate.js';
import { refuse } from '../errors.js';
import { entry, isList } from '../fields/plain.js';
import { identifiedTable, type Table } from '../fields/table.js';
import { planOf } from '../query/plan.js';
import type { SaveRequest } from '../query/request.js';
import { scopeOf } from '../scope/scope.js';
import { Activity, setError } from '../transport/activity.js';
import { assertOpen, cacheFor } from '../transport/call.js';
import { hooksOf, runHooks } from '../transport/hooks.js';
import type { SaveOptions } from '../transport/options.js';
import { outcomeOf } from '../transport/outcome.js';
import { deleteModels } from './delete.js';
import { SaveExtent } from './extent.js';
import { forgetAttempt, forgetOtherIdentifiers, isUnconfirmed, lookUpCreates, noteAttempt } from './look-up.js';
import { showSave } from './optimistic.js';
import type { Patch } from './patch.js';
import { planSave } from './plan.js';
import { reportRefusal } from './refusal.js';
import { holdEdits, releaseEdits } from './release.js';
import { Sender, type Failure, type SaveCall } from './send.js';
import { Turn } from './turn.js';

/** One call of `save`, from its place in line to its `after` hooks. */
class Save {
  private readonly turn: Turn;
  private readonly extent: SaveExtent;
  /** The models whose `before` hooks have run, and those whose earlier creates were looked up. */
  private readonly prepared = new Set<Instance>();
  private readonly lookedUp = new Set<Instance>();
  /** The models that were written, with the hooks that are due for that. */
  private readonly written = new Map<Instance, Set<HookName>>();
  private activity: Activity | undefined;
  private lift: (() => void) | undefined;
  private ended = false;

  constructor(
    private readonly cache: Cache,
    private readonly table: Table,
    private readonly call: SaveCall,
    private readonly options: SaveOptions | undefined,
  ) {
    this.extent = new SaveExtent(cache, table, [...call.roots], new Set(options?.full ? call.roots : []));
    this.turn = new Turn(cache, 'save');
  }

  async run(): Promise<void> {
    let failure: Failure | undefined;
    try {
      // Each wait lets the models change, so after each one they are looked at again.
      for (let wait = this.begin() ?? this.prepare(); ; wait = this.resume()) {
        if (wait) {
          await wait;
          continue;
        }
        failure = await this.send();
        if (!failure || !(await this.findsRefused(failure))) break;
      }
    } catch (error) {
      failure = { error };
    }
    this.end(failure);
    const hooks = hooksOf(this.written.keys(), (model) => [...this.written.get(model)!, 'afterSave']);
    try {
      if (hooks.length) await runHooks(hooks);
    } catch (error) {
      failure ??= { error };
      for (const model of new Set([...this.call.roots, ...this.written.keys()])) setError(model, failure.error);
    }
    if (failure) throw failure.error;
  }

  /** Lines up, and shows that the save has started. */
  private begin(): Promise<void> | undefined {
    const { extent, cache } = this;
    const due = extent.due();
    const wait = this.turn.claim(extent.rows());
    batch(() => {
      this.activity = new Activity(wait ? [...new Set([...this.call.roots, ...due])] : due, 'saving');
      const shown = this.options?.optimistic && due.length && !validateAll(extent.reach).issues.length;
      if (shown) this.lift = showSave(cache, due);
    });
    return wait;
  }

  private resume(): Promise<void> | undefined {
    assertOpen({ cache: this.cache, table: this.table });
    this.extent.update();
    return this.turn.claim(this.extent.rows()) ?? this.prepare();
  }

  /** Does what must come before sending, up to the first thing that takes time, and gives a promise of that. */
  private prepare(): Promise<void> | undefined {
    const { extent, prepared, lookedUp } = this;
    const due = extent.due();
    due.forEach(forgetOtherIdentifiers);
    // A member that was taken out of a `many` again is not due, but its row must be unlinked if it was created.
    const unconfirmed = extent.rows().filter((model) => isUnconfirmed(model[RECORD]) && !lookedUp.has(model));
    if (unconfirmed.length) return this.lookUp(unconfirmed).catch(unlessUnreachable);
    const unprepared = due.filter((model) => !prepared.has(model));
    for (const model of unprepared) prepared.add(model);
    const hooks = hooksOf(unprepared, (model) => ['beforeSave', isNew(model) ? 'beforeCreate' : 'beforeUpdate']);
    return hooks.length ? this.turn.runBeforeHooks(hooks) : extent.validate(due);
  }

  private async send(): Promise<Failure | undefined> {
    const { all, outer } = planSave(this.cache, this.extent.reachOf(this.extent.due()), this.extent.full);
    const creates = new Set(all.filter(({ record }) => record.status === 'new'));
    const sender = new Sender(this.turn, outer, this.call);
    let outcome: Failure | undefined;
    all.forEach(holdEdits);
    batch(() => {
      this.call.roots.forEach(clearReported);
      for (const { model, record } of all) clearReported(model ?? record.model);
    });
    const ended = (failure?: Failure): void => {
      outcome = failure;
      const isLast = !failure || !possiblyStored(failure).length;
      if (isLast) this.lift?.();
      for (const patch of all) {
        const isWritten = sender.written.has(patch) || (!failure && patch.isEmpty);
        if (isWritten) this.noteWritten(patch, creates.has(patch) ? 'afterCreate' : 'afterUpdate');
        releaseEdits(patch, isWritten);
      }
      if (isLast) this.end(failure);
    };
    await sender.run(ended).catch((error: unknown) => batch(() => ended({ error })));
    return outcome;
  }

  private lookUp(models: readonly Instance[]): Promise<void> {
    for (const model of models) this.lookedUp.add(model);
    const graphOf = (table: Table): readonly unknown[] | undefined =>
      table === this.table ? this.call.graph : undefined;
    const records = [...new Set(models.map((model) => model[RECORD]))];
    return lookUpCreates(this.cache, records, graphOf, (patch) => {
      this.noteWritten(patch, 'afterCreate');
      // What is left to send is an update, which has hooks of its own.
      this.prepared.delete(patch.model!);
    });
  }

  /** Whether a create that was refused is on the server after all. If so, the save goes on with what is left. */
  private async findsRefused(failure: Failure): Promise<boolean> {
    const creates = possiblyStored(failure);
    if (!creates.length) return false;
    for (const patch of creates) patch.wasRefused = true;
    creates.forEach(noteAttempt);
    try {
      await this.lookUp(creates.map(({ record, model }) => model ?? record.model));
    } catch {
      // The refusal is the error to report, and the next save looks again.
      return false;
    }
    creates.forEach(forgetAttempt);
    return creates.some(({ record }) => record.status !== 'new');
  }

  private noteWritten({ model }: Patch, hook: HookName): void {
    if (model) entry(this.written, model, () => new Set()).add(hook);
  }

  private end(failure: Failure | undefined): void {
    if (this.ended) return;
    this.ended = true;
    batch(() => {
      this.lift?.();
      const failed = failure && this.extent.withAncestors((model) => !this.written.has(model) && needsWrite(model));
      // An error that no row is to blame for, such as a reply that does not fit, is everyone's.
      this.activity?.end(failure?.error, (model) => !failed?.size || failed.has(model));
      this.turn.end();
      if (failure?.request) reportRefusal(failure.request, this.extent.reach);
    });
  }
}

/** A server that cannot be asked for a row, or that answers a missing one with an error, is given the create again. */
function unlessUnreachable(error: unknown): void {
  if (['lost', 'running'].includes(outcomeOf(error))) throw error;
}

/**
 * The refused creates that may be stored nonetheless. A browser sends a request again when a kept-alive socket drops, and
 * an earlier attempt may have been committed since it was looked up.
 */
function possiblyStored({ refused = [] }: Failure): Patch[] {
  return refused.filter(
    ({ record, hasOwnIdentifier }) => record.status === 'new' && (hasOwnIdentifier || isUnconfirmed(record)),
  );
}

/** The cache for a save. A new model that was never saved joins the scope of a model that it links to. */
function cacheForSave(models: readonly Instance[], options: SaveOptions | undefined): Cache {
  const isPlaced = ({ [RECORD]: record }: Instance): unknown => record.map ?? record.extras?.home;
  if (options?.scope ?? models.some(isPlaced)) return cacheFor(options, models);
  const neighbours = [...reachable(models).keys()].flatMap((model) =>
    model[RECORD].table.relations.flatMap((field) => membersOf(model, field)),
  );
  const neighbour = neighbours.find((model) => model[RECORD].map) ?? neighbours.find(isPlaced);
  return cacheFor(options, neighbour ? [...models, neighbour] : models);
}

export async function save(
  type: object,
  models: unknown,
  kind: SaveRequest['kind'],
  graph: unknown,
  options?: SaveOptions,
): Promise<Instance[]> {
  const table = identifiedTable(type);
  if (!isList(models) || !Array.from(models).every((model) => isInstance(model) && model instanceof table.model)) {
    refuse(table.name, '', 'type', `Expected instances of ${table.name}. Make one with new ${table.name}(shape).`);
  }
  if (graph !== undefined) planOf(table, graph);
  const given = [...(models as Instance[])];
  const cache = cacheForSave(given, options);
  const roots = new Set<Instance>();
  const marked = new Map<Table, Instance[]>();
  for (const model of new Set(given)) {
    if (model[STATE]?.marked) entry(marked, model[RECORD].table, () => []).push(model);
    else roots.add(model);
  }
  if (roots.size) await new Save(cache, table, { roots, kind, graph: graph as unknown[] | undefined }, options).run();
  for (const group of marked.values()) await deleteModels(group, { ...options, scope: scopeOf(cache) });
  return given;
}
