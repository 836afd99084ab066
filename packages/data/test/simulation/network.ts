import { QuerierError } from '@rxrepo/data';
import { drain, offline, type Call } from '../live/link.js';
import { checkAlways } from './checks.js';
import type { Client } from './client.js';
import type { Message, Where } from './protocol.js';
import type { Server } from './server.js';
import { Refusal } from './transaction.js';
import { verify, type World } from './world.js';

/** A server that breaks its word, to show that the checks can fail. It answers a call in place of the real one. */
export type Misbehaviour = (call: Call, server: Server) => void;

function describeWhere(where: Where): string {
  if (where.kind === 'test') return `${where.path.join('.')} ${where.operator} ${where.value ?? ''}`.trim();
  if (where.kind === 'none') return `no ${describeWhere(where.test)}`;
  return `(${where.operands.map(describeWhere).join(` ${where.kind} `)})`;
}

function describeMessage(message: Message) {
  const { kind, type } = message;
  if (kind !== 'find') return `${kind} ${type} ${JSON.stringify(kind === 'save' ? message.writes : message.ids)}`;
  const where = message.where ? ` where ${describeWhere(message.where)}` : '';
  return `find ${type}${where} ${JSON.stringify(message.graph).replaceAll(':true', '')}`;
}

/** Carries the clients' calls to the server and back, one leg at a time, and checks the clients after each. */
export class Network {
  /** The clients that cannot know of some write: another client made it, or it was committed after its timeout. */
  readonly behind = new Set<Client>();
  /** The writes that timed out and are still running on the server, oldest first. */
  private readonly late: [Client, Call][] = [];
  private readonly names = new Map<Call, string>();

  constructor(
    private readonly clients: readonly Client[],
    private readonly world: World,
    private readonly misbehaviour?: Misbehaviour,
  ) {}

  /** Lets the clients that it concerns react to what just happened. */
  async step(...clients: Client[]) {
    await drain();
    for (const client of clients) {
      for (const [index, call] of client.link.calls.entries()) {
        if (this.names.has(call)) continue;
        this.names.set(call, `${client.name}${index}`);
        this.world.log.push(`  ${this.names.get(call)} is sent: ${describeMessage(call.variables)}`);
      }
      client.collect();
      checkAlways(client, this.world);
    }
  }

  async wait(milliseconds: number) {
    const { clock, log } = this.world;
    log.push(`${milliseconds} ms pass`);
    if (await clock.advance(milliseconds)) await this.step(...this.clients);
  }

  /** Takes one of a client's calls a leg further, or fails it with a chance of `losses` in a hundred. */
  async carry(client: Client, losses = 0, denials = 0) {
    const { random } = this.world;
    if (random.chance(10)) this.commitLate(client);
    const call = random.pick(client.link.open);
    if (random.chance(losses)) await this.lose(client, call);
    else if (call.outcome) await this.reply(client, call);
    else if (call.type === 'mutation' && random.chance(denials)) this.deny(call);
    else this.run(client, call);
  }

  /** Delivers everything, in any order, and lets every timer run. */
  async quiesce() {
    const { random, clock } = this.world;
    for (let turns = 0; ; turns++) {
      verify(turns < 2000, 'The requests or timers never end');
      const busy = this.clients.filter(({ link }) => link.open.length);
      if (busy.length && (random.chance(90) || !clock.timers.size)) await this.carry(random.pick(busy));
      else if (clock.timers.size) await this.wait(busy.length ? 20 : Math.ceil(clock.idle));
      else break;
    }
    for (const client of this.clients) this.commitLate(client);
  }

  run(client: Client, call: Call) {
    // As with a row lock, a write that is still running goes before the client's next. No client could mend the reverse.
    if (call.type === 'mutation') this.commitLate(client);
    this.execute(client, call, 'runs');
  }

  deny(call: Call) {
    call.outcome = { error: new Refusal('Permission denied.') };
    this.world.log.push(`  ${this.names.get(call)} is denied`);
  }

  /** Fails a call in a way that does not tell whether the server ran it. */
  async lose(client: Client, call: Call) {
    const { random, features, log } = this.world;
    const timedOut = features.has('timeouts') && random.chance(50);
    let error = offline();
    if (timedOut) error = new QuerierError('No reply in time.', { kind: 'timeout' });
    else if (random.chance(20)) error = new QuerierError('Bad gateway.', { kind: 'http', status: 502 });
    if (timedOut && call.type === 'mutation' && !call.outcome && random.chance(70)) this.late.push([client, call]);
    log.push(`  ${this.names.get(call)} fails ${call.outcome ? 'after' : 'before'} it ran: ${error.kind}`);
    client.losses++;
    client.doubts.failed(call, timedOut);
    await this.end(client, call, { error }, 'A write of unknown outcome');
  }

  private async reply(client: Client, call: Call) {
    this.world.log.push(`  ${this.names.get(call)} is answered`);
    client.doubts.answered(call);
    await this.end(client, call, call.outcome!, 'A refusal');
  }

  private async end(client: Client, call: Call, outcome: NonNullable<Call['outcome']>, cause: string) {
    const { alarms } = client;
    // The failure may also settle other writes: the earlier rows of its batch, or the delete of a model that stays new.
    const failed = call.type === 'mutation' && outcome.error;
    const alone =
      failed &&
      !call.variables.continued &&
      ![...client.rows.keys()].some(({ $state }) => $state.new && $state.deleting);
    await call.end(outcome);
    await this.step(client);
    if (alone) {
      verify(client.alarms === alarms, `${cause} made a live query show loading or an error`);
    }
  }

  private commitLate(client: Client) {
    for (const entry of this.late.filter(([owner]) => owner === client)) {
      this.late.splice(this.late.indexOf(entry), 1);
      this.execute(client, entry[1], 'runs after its timeout');
      this.behind.add(client);
    }
  }

  private execute(client: Client, call: Call, verb: string) {
    const { server, log } = this.world;
    if (this.misbehaviour) this.misbehaviour(call, server);
    else server.run(call);
    const { data, error } = call.outcome as { data?: { result: unknown }; error?: Error };
    if (call.type === 'mutation' && !error)
      for (const other of this.clients) if (other !== client) this.behind.add(other);
    log.push(
      `  ${this.names.get(call)} ${verb}: ${error ? `refused: ${error.message}` : JSON.stringify(data!.result)}`,
    );
  }
}
