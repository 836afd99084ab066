import { drain } from '../live/link.js';
import { checkAtRest } from './checks.js';
import { Client } from './client.js';
import { Clock } from './clock.js';
import { randomFeatures, type Feature } from './features.js';
import { Hooks } from './hooks.js';
import { hookedModels, plainModels, resetKeys } from './models.js';
import { Network, type Misbehaviour } from './network.js';
import { Probes } from './probes.js';
import { Random } from './random.js';
import { Retries } from './retries.js';
import { Server } from './server.js';
import { User } from './user.js';
import { verify, type World } from './world.js';

const ROUNDS = 2;
const STEPS = 32;

export interface Options {
  /** Features that stay off even if the seed draws them. */
  readonly without?: readonly Feature[];
  readonly misbehaviour?: Misbehaviour;
}

/** Two clients and one server, driven by one seed. */
export class Simulation {
  readonly log: string[] = [];
  private readonly world: World;
  private readonly users: readonly [User, User];
  private readonly clients: readonly Client[];
  private readonly network: Network;

  constructor(
    private readonly seed: number,
    { without = [], misbehaviour }: Options = {},
  ) {
    const random = new Random(seed);
    const features = randomFeatures(random, without);
    const models = features.has('hooks') ? hookedModels : plainModels;
    const server = new Server(random, features);
    const world = (this.world = { random, features, models, server, clock: new Clock(), log: this.log });
    const user = (name: string) => new User(new Client(name, world), world);
    this.users = [user('A'), user('B')];
    this.clients = this.users.map(({ client }) => client);
    this.network = new Network(this.clients, world, misbehaviour);
    this.log.push(`Seed ${seed}, with ${[...features].join(', ') || 'no features'}`);
  }

  /** Fails with a message whose first line is the broken rule. The details and the log follow. */
  async run() {
    const { random, clock } = this.world;
    const { users, clients, network } = this;
    const uninstall = clock.install(new Random(~this.seed));
    resetKeys();
    try {
      for (const user of [...users, ...users, users[0]]) {
        user.watch();
        await network.step(user.client);
      }
      if (random.chance(80)) await this.rest();
      for (let round = 0; round < ROUNDS; round++) await this.play();
      await this.probe();
      for (const { watches } of clients) for (const { subscription } of watches) subscription!.unsubscribe();
      verify(!clock.timers.size, 'A timer is left');
    } catch (error) {
      // Without its quotes, JSON is easier to read.
      throw new Error(`${(error as Error).message}\n\n${this.log.join('\n')}`.replace(/\\?"/g, ''), { cause: error });
    } finally {
      for (const client of clients) {
        client.onHook = undefined;
        client.scope.clear();
      }
      await drain();
      uninstall();
    }
  }

  private async play() {
    const { users, network, world } = this;
    const { random, features } = world;
    // Where one client writes and nothing fails, no refetch can cover up a wrong local decision.
    const active = random.chance(65) ? [users[0]] : users;
    const losses = features.has('losses') ? random.pick([0, 10, 30]) : 0;
    const denials = features.has('refusals') ? random.pick([0, 20]) : 0;
    for (const user of users) {
      const hooks = new Hooks(user, world);
      user.client.onHook = (row, hook) => hooks.run(row, hook);
    }
    for (let step = 0; step < STEPS; step++) {
      const user = random.pick(active);
      const roll = random.below(100);
      if (roll < 8) await network.wait(random.pick([1, 1, 30, 150]));
      else if (roll < 50 && user.client.link.open.length) await network.carry(user.client, losses, denials);
      else {
        user.act();
        await network.step(user.client);
      }
    }
    await this.rest();
  }

  private async probe() {
    const { features } = this.world;
    for (const client of this.clients) client.onHook = undefined;
    const [user, other] = this.users;
    const probes = new Probes(user, this.network, this.world);
    const retries = new Retries(user, this.network, this.world);
    if (features.has('refusals')) await probes.refusal();
    if (features.has('losses')) {
      await probes.lostReply();
      await this.rest();
      await retries.returnToOldValue();
      if (features.has('keys')) await retries.lostCreate(other);
      await retries.settleCreates();
    }
    await this.rest();
    if (features.has('cascades')) {
      await probes.cascade();
      await this.rest();
    }
  }

  /** Brings the clients up to date with what they could not know, and no more than that. */
  private async rest() {
    const { network } = this;
    await network.quiesce();
    for (const client of network.behind) {
      client.say('invalidates');
      client.scope.invalidate();
    }
    network.behind.clear();
    for (const client of this.clients) {
      for (const { state, live } of client.watches) if (state.error) void client.start(() => live.refetch());
    }
    await network.step(...this.clients);
    await network.quiesce();
    this.log.push('-- at rest');
    for (const client of this.clients) await checkAtRest(client, this.world);
  }
}
