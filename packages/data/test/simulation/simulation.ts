import { Scope, sgrud } from '@rxrepo/data';
import assert from 'node:assert/strict';
import { drain, type Call } from '../live/link.js';
import { Client, type Watch } from './client.js';
import { Clock } from './clock.js';
import { nameOf } from './ledger.js';
import type { Row } from './models.js';
import { picture } from './queries.js';
import { Random } from './random.js';
import { Server } from './server.js';

const ROUNDS = 2;
const STEPS = 32;
const READS = ['watch', 'read', 'read', 'refetch'] as const;
const WEIGHTS = { edit: 7, move: 3, enlist: 2, create: 2, fork: 1, revert: 1, save: 10, delete: 2 };
const WRITES = Object.entries(WEIGHTS).flatMap(([name, weight]) =>
  Array<keyof typeof WEIGHTS>(weight).fill(name as never),
);

/** A server that breaks its word, to show that the checks can fail. It answers a call in place of the real one. */
export type Misbehaviour = (call: Call, server: Server) => Promise<void>;

/** Two clients and one server, driven by one seed. Odd seeds use the dialect that promises no order. */
export class Simulation {
  /** What happened, for the message of a failure. */
  readonly log: string[] = [];
  private readonly clock = new Clock();
  private readonly random: Random;
  private readonly server: Server;
  private readonly clients: Client[];
  private readonly ordered: boolean;
  /** The clients that cannot know of some write, since the other one made it. */
  private readonly behind = new Set<Client>();

  constructor(
    private readonly seed: number,
    private readonly misbehaviour?: Misbehaviour,
  ) {
    this.random = new Random(seed);
    this.server = new Server(this.random);
    this.ordered = seed % 2 === 0;
    const dialect = this.ordered ? this.server.dialect : sgrud();
    this.clients = ['A', 'B'].map((name) => new Client(name, this.server, this.random, dialect));
  }

  async run() {
    const { random, clients } = this;
    const uninstall = this.clock.install();
    try {
      for (const client of [...clients, ...clients, clients[0]!]) await this.step(client, client.watch());
      if (random.chance(80)) await this.rest();
      for (let round = 0; round < ROUNDS; round++) {
        // Where one client writes and nothing fails, no refetch can cover up a wrong local decision.
        const active = random.chance(65) ? [clients[0]!] : clients;
        const faults = random.pick([0, 0, 10, 30]);
        for (let step = 0; step < STEPS; step++) await this.act(random.pick(active), faults);
        await this.rest();
      }
      for (const { watches } of clients) for (const { subscription } of watches) subscription!.unsubscribe();
      assert.equal(this.clock.timers.size, 0, 'A timer is left');
    } catch (error) {
      throw new Error(`Seed ${this.seed}: ${(error as Error).message}\n${this.log.join('\n')}`, { cause: error });
    } finally {
      for (const { scope } of clients) scope.clear();
      await drain();
      uninstall();
    }
  }

  private async act(client: Client, faults: number) {
    const { random } = this;
    const roll = random.below(100);
    if (roll < 8) await this.wait(random.pick([1, 1, 30, 150]));
    else if (roll < 50 && client.link.open.length) await this.carry(client, faults);
    else
      await this.step(
        client,
        client[random.pick<(typeof READS | typeof WRITES)[number]>(random.chance(15) ? READS : WRITES)](),
      );
  }

  /** Takes a call one leg further: to the server, or back. Either leg can fail. */
  private async carry(client: Client, faults: number) {
    const call = this.random.pick(client.link.open);
    const name = `call ${client.link.calls.indexOf(call)}`;
    if (this.random.chance(faults)) {
      await call.fail();
      return this.step(client, `${call.outcome ? 'loses the reply to' : 'cannot send'} ${name}`);
    }
    if (call.outcome) {
      await call.reply();
      return this.step(client, `gets the reply to ${name}`);
    }
    await (this.misbehaviour?.(call, this.server) ?? this.server.run(call));
    if (call.type === 'mutation') for (const other of this.clients) if (other !== client) this.behind.add(other);
    const { data, error } = call.outcome!;
    this.log.push(
      `  server runs ${name} of ${client.name}: ${JSON.stringify(call.variables)} => ${JSON.stringify(data) ?? error}`,
    );
  }

  private async wait(milliseconds: number) {
    this.clock.advance(milliseconds);
    this.log.push(`${milliseconds} ms pass`);
    await drain();
  }

  private async step(client: Client, description: string | undefined) {
    await drain();
    if (description) this.log.push(`${client.name} ${description} [${client.link.calls.length} calls]`);
    if (client.faults.length) throw client.faults[0];
    client.collect();
    client.ledger.check(client.rows);
    for (const { state } of client.watches) {
      const rows = rowsOf(state);
      assert(!rows.some((row) => row.$state.deleted), 'A live query shows a deleted row');
      assert.equal(new Set(rows).size, rows.length, 'A live query shows a row twice');
    }
  }

  /** Delivers everything, in any order and without faults. */
  private async quiesce() {
    for (let turns = 0; ; turns++) {
      assert(turns < 1000, 'The requests never end');
      const busy = this.clients.filter(({ link }) => link.open.length);
      if (busy.length && (this.random.chance(90) || !this.clock.timers.size))
        await this.carry(this.random.pick(busy), 0);
      else if (this.clock.timers.size) await this.wait(20);
      else return;
    }
  }

  private async rest() {
    await this.quiesce();
    for (const { scope, name } of this.behind) {
      this.log.push(`${name} invalidates`);
      scope.invalidate();
    }
    this.behind.clear();
    for (const { watches } of this.clients) for (const { state, live } of watches) if (state.error) live.refetch();
    await this.quiesce();
    this.log.push('at rest');
    for (const client of this.clients) {
      assert.equal(client.running, 0, 'An operation never ended');
      for (const row of client.rows) {
        const { saving, deleting, loading } = row.$state;
        assert(!saving && !deleting && !loading, `A flag is stuck on ${nameOf(row)}`);
      }
      for (const watch of client.watches) await this.compare(client, watch);
    }
  }

  private async compare({ name }: Client, { type, id, filter, graph, state }: Watch) {
    const options = { scope: new Scope({ queriers: [this.server] }) };
    const fresh = id
      ? { result: await type.findOne({ id }, graph, options) }
      : await type.findAll(filter, graph, options);
    const [actual, expected] = [state, fresh].map((answer) => {
      const rows = [...rowsOf(answer)];
      // With no sort and no promise from the dialect, any order is right.
      if (!this.ordered && !filter.sort) rows.sort((a, b) => a.id - b.id);
      const { total, loading = false, error } = answer;
      return JSON.stringify({ rows: rows.map((row) => picture(row, graph)), total, loading, error });
    });
    const query = `${name}'s ${type.type} ${JSON.stringify([id ?? filter, graph])}`;
    assert(actual === expected, `A live query differs from a fresh one: ${query}\n live ${actual}\nfresh ${expected}`);
  }
}

function rowsOf({ result }: { result: unknown }): Row[] {
  return result === null ? [] : [result].flat();
}
