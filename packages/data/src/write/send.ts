import type { Instance } from '../cache/instance.js';
import type { DecodeError } from '../errors.js';
import { entry, isNil, type Plain } from '../fields/plain.js';
import type { Table } from '../fields/table.js';
import { ArgumentForks } from '../ingest/arguments.js';
import { Checker } from '../ingest/check.js';
import type { Dialect } from '../querier/dialect.js';
import type { QueueEntry } from '../query/queue-entry.js';
import type { SaveRequest } from '../query/request.js';
import type { Outcome } from '../transport/outcome.js';
import { confirm } from './confirm.js';
import { doubtRows, doubtSave } from './doubt.js';
import { rowsOf, valuesOf } from './entry.js';
import { noteAttempt } from './look-up.js';
import { rowsNamedBy, unanswered } from './not-found.js';
import { alignRows, pairNested } from './pair.js';
import type { Patch } from './patch.js';
import type { Refusal } from './refusal.js';
import { writeOf } from './request.js';
import { Rounds } from './rounds.js';
import { selectionFor, type ReplySelection } from './selection.js';
import type { Turn } from './turn.js';

/** What the caller of a save asked for. */
export interface SaveCall {
  readonly roots: ReadonlySet<Instance>;
  readonly kind: SaveRequest['kind'];
  readonly graph: readonly unknown[] | undefined;
}

export interface Failure {
  readonly error: unknown;
  /** The patches that the server refused. */
  readonly refused?: readonly Patch[];
  /** The request that the error is about, if it left rows unwritten. */
  readonly request?: Refusal;
}

/** Sends the patches of one save, round by round, until all are written or one fails. */
export class Sender {
  readonly written = new Set<Patch>();
  private readonly rounds: Rounds;
  private readonly entries = new Map<Patch, QueueEntry>();
  private readonly used = new Set<QueueEntry>();

  constructor(
    private readonly turn: Turn,
    patches: readonly Patch[],
    private readonly save: SaveCall,
  ) {
    this.rounds = new Rounds(patches);
    for (const patch of patches) if (!patch.isEmpty) this.describe(patch, 'preparing');
  }

  /** @param ended - Runs with the last reply, before any subscriber is told of it. */
  async run(ended: (failure?: Failure) => void): Promise<void> {
    const { rounds, turn } = this;
    const { cache, queue } = turn;
    if (rounds.done) return ended();
    for (let over = false; !over;) {
      const patches = rounds.next();
      const { querier, record } = patches[0]!;
      const { table } = record;
      const asked = patches.some(({ model }) => this.save.roots.has(model!));
      const selection = selectionFor(table, patches, asked ? this.save.graph : undefined);
      const request: SaveRequest = {
        kind: patches.length > 1 || (asked && this.save.kind === 'saveAll') ? 'saveAll' : 'saveOne',
        model: table.model,
        selection: selection.asked.nodes,
        writes: patches.map((patch) => writeOf(table, this.describe(patch, 'sending'), queue.entries)),
      };
      over = await turn.send(
        { cache, table, querier, request },
        querier.dialect.save(request),
        (reply, outcome, sentAt) => {
          const failure = this.receive(table, patches, selection, sentAt, reply, outcome);
          if (failure || rounds.done) ended(failure);
          return !!failure || rounds.done;
        },
      );
    }
  }

  /** Brings the queue entries of a patch, and of those inside it, up to date. Gives its own. */
  private describe(patch: Patch, state: QueueEntry['state']): QueueEntry {
    const { queue } = this.turn;
    const entryOf = (part: Patch): QueueEntry =>
      entry(this.entries, part, () => {
        const fresh = this.turn.entryFor(part.model ?? part.record.model, this.used);
        this.used.add(fresh);
        return Object.assign(fresh, valuesOf(part));
      });
    for (const part of patch.tree()) queue.update(entryOf(part), { ...rowsOf(part, entryOf), state });
    return entryOf(patch);
  }

  /** Confirms the patches that have a row in the reply, and doubts the others unless the server refused them. */
  private receive(
    table: Table,
    patches: readonly Patch[],
    selection: ReplySelection,
    sentAt: number,
    { rows = [], error, issues }: Partial<Dialect.Saved>,
    outcome: Outcome,
  ): Failure | undefined {
    const { cache, queue } = this.turn;
    const answered = new Map<Patch, Plain>();
    const missing: Patch[] = [];
    const unwritten: Patch[] = [];
    alignRows(patches, rows).forEach((row, index) => {
      const patch = patches[index]!;
      for (const part of patch.tree()) queue.update(this.entries.get(part)!, { state: 'answered' });
      if (!isNil(row)) answered.set(patch, row);
      else if (row === null || error === undefined) missing.push(patch);
      else unwritten.push(patch);
    });
    const failed = unwritten.flatMap((patch) => patch.tree());
    const doubt = (some: readonly Patch[], how: Outcome): void => {
      if (how !== 'refused') some.forEach(noteAttempt);
      doubtSave(cache, some, how);
    };

    const misfit = answered.size ? this.confirmFitting(table, answered, selection, sentAt) : undefined;
    if (misfit)
      doubt(
        [...answered.keys()].flatMap((patch) => patch.tree()),
        'lost',
      );
    doubt(failed, outcome);
    doubtRows(cache, missing.flatMap(rowsNamedBy));
    // A create that is answered with null may be stored, and only hidden from this user.
    doubt(
      missing.filter(({ record }) => record.status === 'new'),
      'lost',
    );
    if (misfit || failed.length || error) {
      const request = unwritten[0] && { error, issues, patches, failed: unwritten };
      return { error: misfit ?? error, refused: outcome === 'refused' ? failed : [], request };
    }
    return missing[0] && { error: unanswered(missing[0]) };
  }

  /**
   * Confirms patches by their rows. If those cannot be decoded, it gives the error, and confirms only the creates whose
   * rows have an identifier, since repeating one of these would make a second row.
   */
  private confirmFitting(
    table: Table,
    answered: ReadonlyMap<Patch, Plain>,
    { asked, taken: plan }: ReplySelection,
    sentAt: number,
  ): DecodeError | undefined {
    const { cache } = this.turn;
    const misfits: DecodeError[] = [];
    const rows = new Checker({ misfits }).rows(table, plan, [...answered.values()]);
    let outer = answered;
    let all = misfits.length ? undefined : pairNested(outer, misfits);
    if (!all || misfits.length) {
      const creates = (patch: Patch): boolean => patch.tree().some(({ record }) => record.status === 'new');
      outer = new Map(
        [...answered.keys()].flatMap((patch, at) => (rows[at] && creates(patch) ? [[patch, rows[at]]] : [])),
      );
      all = pairNested(outer, misfits);
    }
    confirm(cache, { table, plan, sentAt, outer, all });
    for (const patch of all.keys()) this.written.add(patch);
    for (const [{ model }, row] of outer)
      if (model && asked.partial) new ArgumentForks(cache).showOn(model, asked, row);
    return misfits[0];
  }
}
