import type { Client, Ending } from './client.js';
import { Editor } from './editor.js';
import { nameOf, typeOf, type Row } from './models.js';
import { describeQuery, randomQuery } from './queries.js';
import { Refusal } from './transaction.js';
import { verify, type World } from './world.js';

/** Does things at random in one client. */
export class User {
  readonly editor: Editor;
  private readonly reads: readonly (() => unknown)[];
  private readonly writes: readonly (() => unknown)[];

  constructor(
    readonly client: Client,
    private readonly world: World,
  ) {
    const editor = (this.editor = new Editor(client, world));
    const times = (weight: number, action: () => unknown) => Array<() => unknown>(weight).fill(action);
    this.reads = [() => this.watch(), ...times(2, () => this.read()), () => this.refetch()];
    this.writes = [
      ...times(7, () => editor.edit()),
      ...times(2, () => editor.retype()),
      ...times(3, () => editor.move()),
      ...times(2, () => editor.enlist()),
      ...times(2, () => editor.create()),
      () => editor.fork(),
      () => editor.revert(),
      ...times(10, () => this.saveSome()),
      ...times(2, () => this.delete(editor.choose())),
    ];
  }

  act() {
    const { random } = this.world;
    random.pick(random.chance(15) ? this.reads : this.writes)();
  }

  watch() {
    const query = randomQuery(this.world.random, this.world.features);
    this.client.say(`watches ${describeQuery(query)}`);
    this.client.watch(query);
  }

  save(rows: readonly Row[]): Promise<Ending> {
    const { client } = this;
    const { ledger, losses } = client;
    const [first, second] = rows;
    const options = this.writeOptions();
    const end = ledger.saving(rows);
    client.say(`saves ${rows.map((row) => client.label(row)).join()}${options.optimistic ? ' optimistically' : ''}`);
    return client.start(
      () => (second ? first.constructor.saveAll(rows, undefined, options) : first.save(undefined, options)),
      ({ error }) => {
        end(!error);
        if (error instanceof Refusal && client.losses === losses) this.checkSettled(error.duplicate);
      },
    );
  }

  delete(row: Row): Promise<Ending> | undefined {
    if (!row || (row.$state.new && !row.$state.saving)) return undefined;
    if (typeOf(row) === 'Note' && !this.world.features.has('cascades')) return undefined;
    const { client } = this;
    const [name, stored, options] = [nameOf(row), !row.$state.new, this.writeOptions()];
    client.say(`deletes ${client.label(row)}${options.optimistic ? ' optimistically' : ''}`);
    return client.start(
      () => row.delete(options),
      ({ error }) => !error && stored && client.ledger.removed(name),
    );
  }

  private saveSome() {
    const { editor } = this;
    const { random } = this.world;
    const edited = random.chance(40) ? random.pick([...this.client.ledger.unsaved]) : undefined;
    const first = edited?.row ?? editor.choose();
    if (first) void this.save(random.chance(20) ? [first, editor.choose(typeOf(first))] : [first]);
  }

  private read() {
    const { random, features, models } = this.world;
    const query = randomQuery(random, features);
    const { type, id, filter, graph } = query;
    const options = { scope: this.client.scope };
    this.client.say(`reads ${describeQuery(query)}`);
    void this.client.start(() =>
      id ? models[type].findOne({ id }, graph, options) : models[type].findAll(filter, graph, options),
    );
  }

  private refetch() {
    const watch = this.world.random.pick(this.client.watches);
    this.client.say(`refetches ${describeQuery(watch)}`);
    void this.client.start(() => watch.live.refetch());
  }

  private writeOptions() {
    return { scope: this.client.scope, optimistic: this.world.random.chance(40) };
  }

  /** A create that met the row of its own earlier attempt must have looked that row up, unless it was deleted since. */
  private checkSettled(id: number | undefined) {
    if (id === undefined) return;
    const { server } = this.world;
    const [created] = server.versions('Note', id, Boolean);
    if (server.versions('Note', id, (row) => !row, created).length) return;
    const stuck = [...this.client.rows.keys()].find((row) => nameOf(row) === `Note#${id}` && row.$state.new);
    verify(!stuck, 'A create was refused for its own key, and stays new', () => this.client.label(stuck));
  }
}
