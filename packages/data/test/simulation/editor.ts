import type { Client } from './client.js';
import { RELATIONS, nameOf, typeOf, type Row, type Type } from './models.js';
import { randomType } from './queries.js';
import { MUTABLE, parseValue, randomValues, valueOf } from './values.js';
import type { World } from './world.js';

/** What a user does to models without a request. An action that finds no object does nothing. */
export class Editor {
  private last: Row;
  private titles = 0;
  /** The notes that were added to some note's replies. One save can hold that claim and their own, and either may win. */
  private readonly claimed = new Set<string>();

  constructor(
    private readonly client: Client,
    private readonly world: World,
  ) {}

  /** Half of the time the row of the last action, since races need two actions on one row. */
  choose(type?: Type): Row {
    const { random } = this.world;
    const fits = (row: Row) => row && !row.$state.deleted && (!type || typeOf(row) === type);
    if (!fits(this.last) || random.chance(45)) this.last = random.pick([...this.client.rows.keys()].filter(fits));
    return this.last;
  }

  /** A row that the server still has. */
  chooseStored(): Row {
    const { random, server } = this.world;
    const exists = (row: Row) => !row.$state.new && !row.$state.deleted && server.row(typeOf(row), row.id);
    return random.pick([...this.client.rows.keys()].filter(exists));
  }

  edit(row = this.choose()) {
    if (!row) return;
    const { random, features } = this.world;
    if (features.has('values') && typeOf(row) === 'Disc' && random.chance(60)) this.editMutable(row);
    else if (features.has('refusals') && random.chance(15)) this.set(row, 'code', random.pick([1, 2, 3, 4, null]));
    else if (random.chance(35)) this.set(row, 'title', this.title());
    else this.set(row, 'year', random.year());
  }

  /** Types the stored value back into an edited field. Titles never return, so that each tells of one write. */
  retype(only?: Row) {
    const { ledger } = this.client;
    const unsaved = only ? ledger.of(only) : [...ledger.unsaved];
    const edits = unsaved.filter(({ field }) => field !== 'title' && !field.endsWith('Id'));
    const { row, field = '' } = this.world.random.pick(edits) ?? {};
    const stored = row && valueOf(row.$state.initial, field);
    if (stored !== undefined) this.set((this.last = row), field, parseValue(field, stored));
  }

  set(row: Row, field: string, value: unknown) {
    if (valueOf(row, field) === valueOf({ [field]: value }, field)) return;
    row[field] = value;
    this.record(row, field, valueOf({ [field]: value }, field), 'sets');
  }

  /** Gives a row another parent, by its key or by its relation. */
  move() {
    const { client, world } = this;
    const { type, one, key, target } = world.random.pick(this.relations());
    const parent = world.random.chance(15) ? null : this.choose(target);
    if (type === target && world.random.chance(90)) this.last = undefined;
    const row = this.choose(type);
    if (!row || parent === undefined || row[one] === parent || (parent?.id && row[key] === parent.id)) return;
    const byKey = !parent?.$state.new && row[key] !== null && world.random.chance(50);
    client.say(`sets ${client.label(row)}.${byKey ? key : one} = ${parent && client.label(parent)}`);
    if (byKey) row[key] = parent?.id ?? null;
    else row[one] = parent;
    // A new row that is also in some parent's list has two claims on it, and either may win.
    const contested = parent?.$state.new || row.$state.new || (one === 'parent' && this.claimed.has(nameOf(row)));
    if (contested) client.ledger.waive(client.ledger.of(row, key));
    else client.ledger.enter(row, key, parent?.id ?? null);
  }

  /** Moves a row from the side of the parent. */
  enlist() {
    const { client, world } = this;
    const { type, key, target, many } = world.random.pick(this.relations().filter(({ many }) => many));
    const row = this.choose(type);
    if (type === target) this.last = undefined;
    const parent = this.choose(target);
    const members: Row[] | undefined = parent?.[many!];
    // A list that the server has not confirmed, as after a create that was looked up, need not take changes.
    if (!row || !members || !(parent.$state.new || parent.$state.initial[many!])) return;
    const index = members.findIndex((member) => member === row || (row.id && member.id === row.id));
    client.say(`${index < 0 ? 'adds' : 'removes'} ${client.label(row)} in ${client.label(parent)}.${many}`);
    if (index < 0) members.push(row);
    else members.splice(index, 1);
    if (index >= 0 || type !== target) return;
    this.claimed.add(nameOf(row));
    const { ledger } = client;
    ledger.waive([...ledger.unsaved].filter((edit) => edit.field === key && nameOf(edit.row) === nameOf(row)));
  }

  create(type = randomType(this.world.random, this.world.features)): Row {
    const { client } = this;
    const { random, features, models } = this.world;
    if (type === 'Note' && !features.has('keys')) return undefined;
    const mutable = type === 'Disc' && features.has('values') ? randomValues(random) : {};
    const shape = { title: this.title(), year: random.year(), ...mutable };
    const links = { Band: { discs: [] }, Disc: { bandId: null }, Note: { parentId: null, replies: [] } }[type];
    const row = (this.last = new models[type]({ ...shape, ...links }));
    client.hold(row);
    client.say(`makes ${client.label(row)} ${JSON.stringify(shape)}`);
    for (const field of Object.keys(shape)) client.ledger.enter(row, field, valueOf(shape, field));
    return row;
  }

  fork(row = this.choose()): Row {
    if (!row || row.$state.new) return undefined;
    const { client } = this;
    client.hold((this.last = row.fork()));
    client.say(`forks ${client.label(row)} as ${client.label(this.last)}`);
    return this.last;
  }

  revert() {
    const row = this.choose();
    if (!row || row.$state.new) return;
    const { client } = this;
    client.say(`reverts ${client.label(row)}`);
    row.revert();
    client.ledger.waive(client.ledger.of(row));
  }

  /** No two are alike, so a title tells which write it came from. */
  title() {
    return `${this.world.random.pick(['a', 'b', 'c'])}-${this.client.name}${++this.titles}`;
  }

  private editMutable(row: Row) {
    const { random } = this.world;
    const [field, kind] = random.pick(Object.entries(MUTABLE));
    if (!row[field] || random.chance(30)) return this.set(row, field, random.chance(10) ? null : kind.make(random));
    const before = valueOf(row, field);
    kind.change(row[field], random);
    if (valueOf(row, field) !== before) this.record(row, field, valueOf(row, field), 'changes in place');
  }

  private record(row: Row, field: string, value: unknown, verb: string) {
    this.client.say(`${verb} ${this.client.label(row)}.${field} = ${String(value)}`);
    this.client.ledger.enter(row, field, value);
  }

  private relations() {
    return RELATIONS.filter(({ type }) => type !== 'Note' || this.world.features.has('notes'));
  }
}
