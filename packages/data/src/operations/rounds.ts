import { UnsupportedError } from '../errors.js';
import type { FieldInfo } from '../fields/field-info.js';
import { entry, type Plain } from '../fields/plain.js';
import type { Table } from '../fields/table.js';
import type { SaveRequest } from '../query/request.js';
import { batch } from '../store/notify.js';
import { RECORD, type Instance } from '../store/record.js';
import type { Store } from '../store/store.js';
import { notFound } from './delete.js';
import { exchange } from './exchange.js';
import { isEmpty, treeOf, type Job } from './job.js';
import { Projection } from './project.js';
import { distrust, isAmbiguous, settle } from './settle.js';
import { plansOf, writeOf } from './write-request.js';

/** The links of a job, and of those inside it, that lead to rows that do not exist yet. */
function blockedLinks(job: Job): [Job, FieldInfo][] {
  return treeOf(job).flatMap((part) =>
    [...part.links]
      .filter(([, { members }]) =>
        members.some(({ [RECORD]: record }) => record.status === 'new' && !part.nested.has(record)),
      )
      .map(([field]): [Job, FieldInfo] => [part, field]),
  );
}

/** The tables that a job writes to: its own, and those at the far end of links that it holds no key for. */
function writtenTables({ record, links }: Job): Table[] {
  const far = [...links].filter(([{ key }, { delta }]) => !key && delta.size);
  return [record.table, ...far.map(([{ table }]) => table!)];
}

/** Sends the jobs of one save, each after the rows that it links to. */
export class Rounds {
  /** The jobs that the server has written. */
  readonly written = new Set<Job>();
  private waiting: Job[];

  /** @param finish - Runs with the last reply, before anyone is told of it. */
  constructor(
    private readonly store: Store,
    jobs: readonly Job[],
    private readonly roots: ReadonlySet<Instance>,
    private readonly kind: SaveRequest['kind'],
    private readonly graph: readonly unknown[] | undefined,
    private readonly finish: (error?: unknown) => void,
  ) {
    this.waiting = jobs.filter((job) => !isEmpty(job));
  }

  async run(): Promise<void> {
    while (this.waiting.length) {
      const ready = this.waiting.filter((job) => !blockedLinks(job).length);
      if (!ready.length) {
        this.breakCycle();
        continue;
      }
      const groups = new Map<Table, Job[]>();
      for (const job of ready) entry(groups, job.record.table, () => []).push(job);
      for (const [table, jobs] of groups) {
        const sent = new Set(jobs);
        this.waiting = this.waiting.filter((job) => !sent.has(job));
        await this.send(table, jobs);
      }
    }
  }

  /** New rows that point to each other: one is created without its links, which follow in an update. */
  private breakCycle(): void {
    const movable = (job: Job): boolean =>
      treeOf(job).some(({ record }) => record.status === 'new') &&
      blockedLinks(job).every(
        ([part, field]) =>
          !field.required &&
          !field.key?.required &&
          !part.record.table.keys.includes(field.key!) &&
          !part.links.get(field)!.members.some((member) => part.nested.has(member[RECORD])),
      );
    const job = this.waiting.find(movable);
    if (!job) {
      throw new UnsupportedError(
        `${blockedLinks(this.waiting[0]!)[0]![1].label}: new rows require each other, so none can be created first. Make one link optional.`,
      );
    }
    for (const [part, field] of blockedLinks(job)) {
      const links = new Map([[field, part.links.get(field)!]]);
      part.links.delete(field);
      this.waiting.push({ ...part, model: undefined, links, values: new Map(), edits: new Map(), nested: new Map() });
      part.edits.set(field, undefined);
    }
  }

  private async send(table: Table, jobs: readonly Job[]): Promise<void> {
    const { store } = this;
    const { querier } = jobs[0]!;
    const asked = jobs.some(({ model }) => this.roots.has(model!));
    const [plan, taken] = plansOf(table, jobs, asked ? this.graph : undefined);
    const kind = jobs.length > 1 || (asked && this.kind === 'saveAll') ? 'saveAll' : 'saveOne';
    const request: SaveRequest = {
      kind,
      model: table.model,
      selection: plan.nodes,
      writes: jobs.map((job) => writeOf(job)),
    };
    const started = store.begin();
    let answered = false;
    store.writing++;
    try {
      const { rows, error } = await exchange({ store, table, querier, request }, querier.dialect.save(request));
      const written = new Map<Job, Plain>();
      jobs.forEach((job, index) => (rows[index] ?? undefined) !== undefined && written.set(job, rows[index]!));
      const failure = error ?? (written.size < jobs.length ? notFound(table) : undefined);
      batch(() => {
        for (const job of settle(store, taken, written, started)) this.written.add(job);
        for (const [{ model }, row] of plan.partial ? written : [])
          if (model) new Projection(store).into(model, plan, row);
        if (isAmbiguous(error)) distrust(jobs.filter((job) => !written.has(job)).flatMap(treeOf), store.tick());
        answered = true;
        if (failure || !this.waiting.length) this.finish(failure);
      });
      // eslint-disable-next-line @typescript-eslint/only-throw-error -- the querier's error passes unchanged
      if (failure) throw failure;
    } catch (error) {
      // The server may have written the rows before its reply was lost, or have lost them to someone else.
      batch(() => {
        for (const { model } of new Set(jobs.flatMap(treeOf).flatMap(writtenTables))) store.invalidate(model);
        if (!answered && isAmbiguous(error)) distrust(jobs.flatMap(treeOf), store.tick());
        this.finish(error);
      });
      throw error;
    } finally {
      store.end(started);
      store.writing--;
    }
  }
}
