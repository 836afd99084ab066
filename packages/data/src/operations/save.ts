import { invalid, refuse, type Issue } from '../errors.js';
import { entry, isList } from '../fields/plain.js';
import { identifiedTable, type Table } from '../fields/table.js';
import { planOf } from '../query/plan.js';
import type { SaveRequest } from '../query/request.js';
import { adopt } from '../store/binding.js';
import { membersOf, needsWrite, reachable, type Reach } from '../store/changed.js';
import { localOf, membersIn, ownOf } from '../store/local.js';
import { batch } from '../store/notify.js';
import { LOCAL, RECORD, isInstance, isNew, type Instance, type SharedRecord } from '../store/record.js';
import { Settlement } from '../store/settlement.js';
import type { Store } from '../store/store.js';
import { validateAll } from '../store/validate.js';
import { deleteModels, notFound } from './delete.js';
import { assertOpen, storeFor } from './exchange.js';
import { hooksOf, raise, runHooks } from './hooks.js';
import { isEmpty, planJobs, type Job } from './job.js';
import { claim, namesakesOf } from './namesakes.js';
import { guessSave } from './optimistic.js';
import type { SaveOptions } from './options.js';
import { Rounds } from './rounds.js';
import { release } from './settle.js';
import { Turn } from './turn.js';

type Reached = ReadonlyMap<Instance, Reach>;

/** The models that edited relations link to or unlink. */
function linked(reach: Reached): Instance[] {
  return [...reach.keys()].flatMap((model) =>
    model[RECORD].table.relations.flatMap((field) => {
      const own = ownOf(model, field);
      return own?.edit && field.linked ? (own.members ? [...own.members.keys()] : membersIn(own.value)) : [];
    }),
  );
}

/** The records that a save may write to. */
function recordsOf(reach: Reached): SharedRecord[] {
  const members = [...reach.keys()].flatMap((model) =>
    model[RECORD].table.relations.flatMap((field) =>
      field.options.inverse ? [...(ownOf(model, field)?.members?.keys() ?? [])] : [],
    ),
  );
  return [...reach.keys(), ...members].map((model) => model[RECORD]);
}

/** One call of `save`, from its place in line to its `after` hooks. */
class Save {
  private reach: Reached;
  private turn: Turn;
  private jobs: readonly Job[] = [];
  private rounds: Rounds | undefined;
  private lower: ((error?: unknown) => void) | undefined;
  private readonly unclaim: () => void;
  private undo: (() => void) | undefined;

  constructor(
    private readonly store: Store,
    private readonly table: Table,
    private readonly roots: readonly Instance[],
    private readonly options: SaveOptions | undefined,
  ) {
    this.reach = this.survey();
    this.turn = new Turn([...recordsOf(this.reach), ...namesakesOf(store, this.reach.keys())]);
    this.unclaim = claim(store, this.reach.keys());
  }

  async run(kind: SaveRequest['kind'], graph: readonly unknown[] | undefined): Promise<void> {
    const { store, roots, options } = this;
    let failure: { error: unknown } | undefined;
    let created = new Set<Instance>();
    try {
      this.begin();
      const prepared = new Set<Instance>();
      let judged = false;
      // Each wait lets the models change, so after each one they are looked at again.
      for (let wait = this.turn.wait, first = true; first || wait; first = false) {
        if (wait) await wait;
        assertOpen({ store, table: this.table });
        if (!first || wait) this.reach = this.survey();
        if (!this.turn.extend(recordsOf(this.reach))) {
          this.turn.end();
          this.turn = new Turn(recordsOf(this.reach));
          wait = this.turn.wait ?? Promise.resolve();
          continue;
        }
        const due = this.due();
        const hooks = hooksOf(
          due.filter((model) => !prepared.has(model)),
          (model) => ['beforeSave', isNew(model) ? 'beforeCreate' : 'beforeUpdate'],
        );
        for (const model of due) prepared.add(model);
        wait = hooks.length ? this.turn.prepare(hooks) : this.validate(due, judged);
        judged ||= !hooks.length;
      }
      const due = new Set(this.due());
      created = new Set([...due].filter(isNew));
      const { outer, all } = planJobs(
        store,
        new Map([...this.reach].filter(([model]) => due.has(model))),
        !!options?.full,
      );
      this.jobs = all;
      for (const { model, edits } of all) if (model) localOf(model).sending = edits;
      this.rounds = new Rounds(store, outer, new Set(roots), kind, graph, (error) => this.finish(error));
      await this.rounds.run();
    } catch (error) {
      failure = { error };
    }
    this.finish(failure?.error);
    const saved = this.jobs.filter((job) => job.model && this.isWritten(job, failure)).map(({ model }) => model!);
    const hooks = hooksOf(saved, (model) => [created.has(model) ? 'afterCreate' : 'afterUpdate', 'afterSave']);
    if (hooks.length) {
      await runHooks(hooks).catch((error: unknown) => this.lower?.((failure ??= { error }).error));
    }
    if (failure) throw failure.error;
  }

  /** Looks at what the save reaches now, and brings the stored models among it into the scope. */
  private survey(): Reached {
    const { store } = this;
    const reach = reachable(this.roots);
    const strangers = [...reach.keys(), ...linked(reach)].filter(
      (model) => !model[RECORD].shelf && model[RECORD].status === 'stored' && !model[LOCAL]?.disposed,
    );
    batch(() => {
      for (const model of strangers)
        if (!model[RECORD].shelf) adopt(new Settlement(store, store.tick()), model[RECORD]);
    });
    return reach;
  }

  /** The models that have something to send, and those through which the save reaches them. */
  private due(): Instance[] {
    const due = new Set<Instance>();
    for (const [model, { parent }] of [...this.reach].reverse()) {
      if (!parent && model[RECORD].status === 'deleted') throw notFound(this.table);
      if (!due.has(model) && !needsWrite(model) && (parent || !this.options?.full)) continue;
      due.add(model);
      if (parent) due.add(parent);
    }
    return [...due].reverse();
  }

  private begin(): void {
    const due = this.due();
    batch(() => {
      this.lower = raise(this.turn.wait ? [...new Set([...this.roots, ...due])] : due, 'saving');
      const valid = this.options?.optimistic && due.length && !validateAll(this.reach).issues.length;
      if (valid) this.undo = guessSave(this.store, due);
    });
  }

  /** Throws if there are issues. Gives a promise if a schema needs time, unless it has had it. */
  private validate(due: readonly Instance[], judged: boolean): Promise<void> | undefined {
    const { name } = this.table;
    storeFor({ scope: this.store.scope }, due);
    const { issues, pending } = validateAll(new Map(due.map((model) => [model, this.reach.get(model)!])));
    if (issues.length) throw invalid(name, issues);
    // A change to a model drops its late issues, which is the cue to ask again.
    if (!pending.length || (judged && due.every((model) => localOf(model).lateIssues))) return undefined;
    for (const model of due) localOf(model).lateIssues = [];
    return Promise.all(pending).then((lists) => {
      const late: Issue[] = lists.flat();
      if (!late.length) return;
      if (this.roots.length === 1) localOf(this.roots[0]!).lateIssues &&= late;
      throw invalid(name, late);
    });
  }

  private isWritten(job: Job, failure: unknown): boolean {
    return !!this.rounds?.written.has(job) || (!failure && isEmpty(job));
  }

  private finish(error: unknown): void {
    batch(() => {
      this.undo?.();
      for (const job of this.jobs) release(job, this.isWritten(job, error));
      this.lower?.(error);
      this.unclaim();
      this.turn.end();
    });
  }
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
  const marked = new Map<Table, Instance[]>();
  const roots = [...new Set(given)].filter(
    (model) => !model[LOCAL]?.marked || !entry(marked, model[RECORD].table, () => []).push(model),
  );
  // A new model joins the scope of a model that it links to.
  const neighbour = (): Instance[] =>
    [...reachable(roots).keys()]
      .flatMap((model) => model[RECORD].table.relations.flatMap((field) => membersOf(model, field)))
      .filter((model) => model[RECORD].shelf)
      .slice(0, 1);
  const placed = options?.scope ?? given.some((model) => model[RECORD].shelf);
  const store = storeFor(options, placed ? given : [...given, ...neighbour()]);
  if (roots.length) await new Save(store, table, roots, options).run(kind, graph as unknown[] | undefined);
  for (const group of marked.values()) await deleteModels(group, { ...options, scope: store.scope });
  return given;
}
