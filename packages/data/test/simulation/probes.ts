import type { Network } from './network.js';
import type { User } from './user.js';
import { verify, type World } from './world.js';

/** Single writes that start at rest and run no hooks, so that all that follows is their doing. */
export class Probes {
  constructor(
    private readonly user: User,
    private readonly network: Network,
    private readonly world: World,
  ) {}

  /** A write that is refused causes no request, and no live query shows it as loading or as an error. */
  async refusal() {
    const { client } = this.user;
    const [alarms, queries] = [client.alarms, client.link.queries.length];
    const call = await this.write('a refusal');
    if (!call) return;
    this.network.deny(call);
    await this.network.quiesce();
    verify(client.alarms === alarms, 'A refusal made a live query show loading or an error');
    verify(client.link.queries.length === queries, 'A refusal caused a refetch');
  }

  /** The refetches after a lost reply stay quiet, also when they fail. The next rest shows whether they were retried. */
  async lostReply() {
    const { network, world } = this;
    const { client } = this.user;
    const { alarms } = client;
    const call = await this.write('a lost reply');
    if (!call) return;
    network.run(client, call);
    await network.lose(client, call);
    for (let left = world.random.below(8); left > 0; left--) {
      if (client.link.open.length) await network.carry(client, 70);
      else if (world.clock.timers.size) await network.wait(Math.ceil(world.clock.idle));
    }
    await network.quiesce();
    verify(client.alarms === alarms, 'A write of unknown outcome made a live query show loading or an error');
  }

  /** A delete with no other write around it, whose refetches could cover up the rows that it takes along. */
  async cascade() {
    const { user, network } = this;
    const { random, server, models, log } = this.world;
    const { client } = user;
    const parents = [...server.tables.Note.values()].flatMap(({ parentId, quoteId }) => parentId ?? quoteId ?? []);
    const id = random.pick(parents);
    if (!id) return;
    log.push('-- probing a cascade');
    client.say(`deletes Note#${id} by identifier`);
    void client.start(() => models.Note.deleteOne(id, { scope: client.scope }));
    await network.step(client);
  }

  /** Starts an update or a delete of a row that the server has, and gives its call. */
  private async write(subject: string) {
    const { user } = this;
    const { random, log } = this.world;
    const row = user.editor.chooseStored();
    if (!row) return undefined;
    log.push(`-- probing ${subject}`);
    if (random.chance(25)) void user.delete(row);
    else {
      // A fork has no other edits, which could make several calls of one save.
      const fork = user.editor.fork(row);
      user.editor.set(fork, 'title', user.editor.title());
      user.editor.set(fork, 'year', random.year());
      void user.save([fork]);
    }
    await this.network.step(user.client);
    return user.client.link.open.find(({ type }) => type === 'mutation');
  }
}
