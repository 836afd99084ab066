import { NotFoundError } from '@rxrepo/data';
import { typeOf, type Row } from './models.js';
import type { Network } from './network.js';
import type { User } from './user.js';
import { verify, type World } from './world.js';

/** Saves that follow one of unknown outcome. They take so many steps in one order that chance alone seldom finds them. */
export class Retries {
  constructor(
    private readonly user: User,
    private readonly network: Network,
    private readonly world: World,
  ) {}

  /** An update fails, its row may be read, and the user types the old value back and saves. The ledger judges that. */
  async returnToOldValue() {
    const { user, network } = this;
    const { client, editor } = user;
    const { random, log } = this.world;
    const stored = editor.chooseStored();
    if (!stored) return;
    log.push('-- returning to an old value');
    const row = editor.fork(stored);
    editor.edit(row);
    await this.saveAndLose(row);
    if (random.chance(60)) this.read(user, row);
    await this.carrySome(0);
    editor.retype(row);
    await network.step(client);
    await this.carrySome(0);
    void user.save([row]);
    await network.step(client);
    await network.quiesce();
  }

  /** The create of a note fails. Then `other` changes the row, or the user goes on saving it. */
  async lostCreate(other: User) {
    const { user, network } = this;
    const { client, editor } = user;
    const { random, server, models, log } = this.world;
    log.push('-- losing a create');
    const row = editor.create('Note');
    if (random.chance(30)) {
      const reply = editor.create('Note');
      client.say(`adds ${client.label(reply)} in ${client.label(row)}.replies`);
      row.replies.push(reply);
    }
    await this.saveAndLose(row);
    if (server.row('Note', row.id) && random.chance(40)) {
      this.read(other, row);
      await network.step(other.client);
      await network.quiesce();
      const theirs = models.Note.peek(row.id, { scope: other.client.scope });
      other.editor.set(theirs, 'title', other.editor.title());
      void other.save([theirs]);
      await network.step(other.client);
    } else {
      for (let saves = random.below(3); saves > 0; saves--) {
        if (random.chance(40)) editor.edit(row);
        void user.save([row]);
        await this.carrySome(20);
      }
    }
    await network.quiesce();
  }

  /** A new note whose create reached the server is settled by its next save, which does not send that create again. */
  async settleCreates() {
    const { user, network } = this;
    const { client } = user;
    const { server } = this.world;
    for (const row of [...client.rows.keys()]) {
      const before = typeOf(row) === 'Note' && row.$state.new && server.row('Note', row.id);
      if (!before) continue;
      const titleWasStored = server.versions('Note', row.id, (stored) => stored?.title === row.title).length;
      this.world.log.push('-- settling a create');
      const saving = user.save([row]);
      await network.step(client);
      await network.quiesce();
      verify(!client.running, 'An operation never ended');
      const { error } = await saving;
      // A model that links to a deleted row cannot be saved at all.
      const settled = !row.$state.new || error instanceof NotFoundError;
      verify(settled, 'A create with a client-made key is stuck', () => `${client.label(row)}: ${String(error)}`);
      const undone = titleWasStored && server.row('Note', row.id)?.title !== before.title;
      verify(!undone, 'A repeated create undid a later write', () => `${client.label(row)}.title = ${before.title}`);
    }
  }

  private async saveAndLose(row: Row) {
    const { user, network } = this;
    const { client } = user;
    void user.save([row]);
    await network.step(client);
    const call = client.link.open.find(({ type }) => type === 'mutation');
    if (!call) return;
    if (this.world.random.chance(50)) network.run(client, call);
    await network.lose(client, call);
  }

  private read({ client }: User, row: Row) {
    const { id } = row;
    client.say(`reads ${typeOf(row)} ${id}`);
    void client.start(() => row.constructor.findOne({ id }, undefined, { scope: client.scope }));
  }

  private async carrySome(losses: number) {
    const { client } = this.user;
    await this.network.step(client);
    for (let legs = this.world.random.below(10); legs > 0 && client.link.open.length; legs--) {
      await this.network.carry(client, losses);
    }
  }
}
