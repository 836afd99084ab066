import { NotFoundError, QuerierError, RepoError, Scope, type Live } from '@rxrepo/data';
import type { Subscription } from 'rxjs';
import { Link } from '../live/link.js';
import { Doubts } from './doubts.js';
import { Ledger } from './ledger.js';
import { TYPES, hookHandlers, nameOf, type Row } from './models.js';
import type { Query } from './queries.js';
import { verify, type World } from './world.js';

/** How long a write waits behind a before hook of its row until it is refused. */
export const HOOK_TIMEOUT = 30_000;

/** What a hook throws on purpose. */
export class HookError extends Error {}

export interface Watch extends Query {
  readonly live: Live<any>;
  subscription?: Subscription;
  state?: any;
}

/** How an operation ended, and after how many milliseconds. */
export interface Ending {
  readonly error?: unknown;
  readonly elapsed: number;
}

/** Whether an error is that of a write which met a before hook of its row. */
export const isHookRefusal = (error: unknown) => (error as Error | undefined)?.constructor === RepoError;

/** One scope behind its link, with all that its user holds and is owed. */
export class Client {
  readonly link: Link;
  readonly scope: Scope;
  readonly doubts: Doubts;
  readonly ledger: Ledger;
  readonly watches: Watch[] = [];
  /** Every instance that the user has had in hand, with its number in the log. */
  readonly rows = new Map<Row, number>();
  /** The checks that failed in a callback. */
  readonly failures: unknown[] = [];
  /** How many operations have not ended. */
  running = 0;
  /** How many calls the network has failed. */
  losses = 0;
  /** How often a live query has begun to show `loading` or an error. */
  alarms = 0;
  /** Whether a before hook is on the stack. */
  inBeforeHook = false;
  onHook: ((row: Row, hook: string) => unknown) | undefined;

  constructor(
    readonly name: string,
    private readonly world: World,
  ) {
    this.link = new Link(world.server);
    this.link.holding = true;
    this.scope = new Scope({ queriers: [this.link] });
    this.doubts = new Doubts(world, this.scope);
    this.ledger = new Ledger(world.server, this.link, this.doubts);
  }

  say(text: string) {
    this.world.log.push(`${this.name} ${text}`);
  }

  /** Tells the instances of one row apart. */
  label(row: Row) {
    return `${nameOf(row)}(${this.rows.get(row)})`;
  }

  hold(row: Row) {
    if (this.rows.has(row)) return;
    this.rows.set(row, this.rows.size);
    hookHandlers.set(row, (_, hook) => this.onHook?.(row, hook));
  }

  /** Takes hold of what was loaded, so that garbage collection has no say in a run. */
  collect() {
    const { models, server } = this.world;
    for (const type of TYPES) {
      for (const id of server.ids[type]) {
        const row = models[type].peek(id, { scope: this.scope });
        if (row) this.hold(row);
      }
    }
  }

  watch(query: Query) {
    const { type, id, filter, graph } = query;
    const [model, options] = [this.world.models[type], { scope: this.scope }];
    const live = id ? model.watchOne({ id }, graph, options) : model.watchAll(filter, graph, options);
    const watch: Watch = { ...query, live };
    watch.subscription = watch.live.subscribe((state) => {
      const before = watch.state ?? state;
      if ((state.loading && !before.loading) || (state.error && state.error !== before.error)) this.alarms++;
      watch.state = state;
    });
    if (this.watches.push(watch) > 4) this.watches.shift()!.subscription!.unsubscribe();
  }

  /** Starts an operation, which may fail only in ways that the run explains. `check` runs when it has ended. */
  async start(operation: () => PromiseLike<unknown>, check?: (ending: Ending) => void): Promise<Ending> {
    const { clock } = this.world;
    const [started, inBeforeHook] = [clock.now, this.inBeforeHook];
    this.running++;
    // The executor calls `then` at once, where `await` would start the operation a microtask later.
    const error = await new Promise((resolve) => void operation().then(() => resolve(undefined), resolve)).catch(
      (thrown: unknown) => thrown,
    );
    this.running--;
    const ending = { error, elapsed: clock.now - started };
    try {
      if (isHookRefusal(error) && this.world.features.has('hooks')) {
        // A hook's write to another row is refused at once too, if the hook's own save has that row in its batch.
        const due = ending.elapsed >= HOOK_TIMEOUT - 1 || (inBeforeHook && !ending.elapsed);
        verify(due, 'A write behind a hook was refused early', () => `After ${ending.elapsed} ms: ${String(error)}`);
      } else {
        const expected = !error || [QuerierError, NotFoundError, HookError].some((type) => error instanceof type);
        verify(expected, `An operation failed with ${String(error)}`, () => (error as Error).stack!);
      }
      check?.(ending);
    } catch (failure) {
      this.failures.push(failure);
    }
    return ending;
  }
}
