import { UnsupportedError } from '@rxrepo/data';
import { describe, expect, it } from 'vitest';
import { pullFromUrl } from './pull-from-url.js';

type Row = Record<string, any>;

const ids = ({ result }: any) => result.map(({ id }: Row) => id);
const filled = (values: Row) => Object.fromEntries(Object.entries(values).filter(([, value]) => value != null));

function forbidden(): never {
  throw new Error('Forbidden.');
}

describe('reads through resolvers that a team wrote by hand', { timeout: 120_000 }, () => {
  const notes = [
    { id: 1, rank: 0, code: 'a' },
    { id: 2, rank: 5, code: null },
  ];

  it.each<[habit: string, matches: (wanted: unknown, own: number) => boolean, outcome: unknown]>([
    ['compares with 0', (wanted, own) => wanted === undefined || wanted === own, [1]],
    ['takes 0 for no condition', (wanted, own) => !wanted || wanted === own, 'UnsupportedError'],
  ])('gives no row that fails the filter, where the server %s', async (_, matches, outcome) => {
    const { exports, options } = await pullFromUrl(
      'type Note { id: Int!, rank: Int } type Query { notes(rank: Int): [Note!]! }',
      { notes: ({ rank }: Row) => notes.filter((row) => matches(rank, row.rank)) },
    );
    const find = (rank: number) => exports.Note.findAll({ where: { rank } }, ['id'], options);
    expect(ids(await find(5))).toEqual([2]);
    expect(await find(0).then(ids, ({ name }: Error) => name)).toEqual(outcome);
  });

  it.each<[habit: string, rank: () => null]>([
    ['hides', () => null],
    ['forbids', forbidden],
  ])('filters by 0 on a column that the server %s', async (_, rank) => {
    const { exports, options } = await pullFromUrl(
      'type Note { id: Int!, rank: Int } type Query { notes(rank: Int): [Note!]! }',
      {
        notes: (args: Row) =>
          notes.filter((row) => row.rank === (args.rank ?? row.rank)).map(({ id }) => ({ id, rank })),
      },
    );
    expect(ids(await exports.Note.findAll({ where: { rank: 0 } }, ['id'], options))).toEqual([1]);
  });

  it.each<[habit: string, given: (where: Row) => Row, outcome: unknown]>([
    ['compares with null', (where) => where, [2]],
    ['takes null for no condition', filled, 'UnsupportedError'],
  ])('tests for null only if it can, where the server %s', async (_, given, outcome) => {
    const { exports, options } = await pullFromUrl(
      `type Note { id: Int!, code: String } input Text { equals: String, not: String } input Where { code: Text }
       type Query { notes(where: Where): [Note!]! }`,
      {
        notes({ where }: Row) {
          const { equals, not } = given(where?.code ?? {});
          return notes.filter(({ code }) => (equals === undefined || code === equals) && code !== not);
        },
      },
    );
    const found = exports.Note.findAll({ where: { code: null } }, ['id'], options);
    expect(await found.then(ids, ({ name }: Error) => name)).toEqual(outcome);
  });

  it.each([
    ['pageKey', 'nextPageKey'],
    ['since', 'until'],
    ['resumeToken', 'nextMarker'],
  ])('follows pages by %s, which it gets as %s', async (taker, token) => {
    const { exports, options } = await pullFromUrl(
      `type Note { id: Int! } type NotePage { items: [Note!]!, ${token}: String }
       type Query { notes(limit: Int, ${taker}: String): NotePage! }`,
      { notes: (args: Row) => (args[taker] ? { items: [notes[1]] } : { items: [notes[0]], [token]: 'more' }) },
    );
    expect(ids(await exports.Note.findAll({}, ['id'], options))).toEqual([1, 2]);
  });

  it.each([
    ['from', 'nextPageUrl: String'],
    ['from', 'nextSyncAt: String'],
    ['since', 'since: String, until: String'],
  ])('does not send %s what a page has in %s', async (filter, fields) => {
    const { text } = await pullFromUrl(
      `type Note { id: Int! } type NotePage { items: [Note!]!, ${fields} } type Query { notes(${filter}: String): NotePage! }`,
      { notes: { items: notes } },
    );
    expect(text).toContain(`'$args.${filter}'`);
  });

  it.each<[names: string, authorOf: (userId: number) => number, key: string | undefined]>([
    ['its author', (userId) => userId, 'userId'],
    ['another user', () => 2, undefined],
  ])('takes userId for a key only if it fits, where it names %s', async (_, authorOf, key) => {
    const { exports } = await pullFromUrl(
      'type User { id: Int! } type Review { id: Int!, userId: Int!, author: User! } type Query { reviews: [Review!]! }',
      { reviews: [1, 2].map((id) => ({ id, userId: id, author: { id: authorOf(id) } })) },
    );
    expect(exports.Review.fields.get('author').key?.name).toBe(key);
  });

  it.each<[holds: string, isMember: (player: Row) => boolean, inverse: string | undefined]>([
    ['all who lead back to it', () => true, 'team'],
    ['only some of them', ({ id }) => id > 1, undefined],
  ])('pairs a list of another name with its inverse by its rows, which are %s', async (_, isMember, inverse) => {
    const team = (id: number): Row => ({ id, roster: () => players.filter((one) => one.on === id && isMember(one)) });
    const players = [1, 2, 3].map((id) => ({ id, on: id % 2, team: () => team(id % 2) }));
    const { exports } = await pullFromUrl(
      `type Team { id: Int!, roster: [Player!]! } type Player { id: Int!, team: Team, formerTeam: Team }
       type Query { teams: [Team!]!, players: [Player!]! }`,
      { teams: [0, 1].map(team), players },
    );
    expect(exports.Team.fields.get('roster').inverse?.name).toBe(inverse);
  });

  it('notes a sort that is free text', async () => {
    const { stdout } = await pullFromUrl(
      'type Note { id: Int!, rank: Int } type Query { notes(sort: String): [Note] }',
      {
        notes: ({ sort }: Row) => (sort?.startsWith('-') ? notes.toReversed() : notes),
      },
    );
    expect(stdout).toContain('notes(sort): is free text');
  });
});

describe('writes through resolvers that a team wrote by hand', { timeout: 120_000 }, () => {
  /** A server with one note, whose `updateNote` gives the values to assign to it. */
  async function serve(sdl: string, updateNote: (args: Row) => Row, fields = '') {
    const row: Row = { id: 1, title: 'Old', text: 'Kept' };
    const server = await pullFromUrl(
      `type Note { id: Int!, title: String, text${fields}: String } type Query { note(id: Int!): Note } ${sdl}`,
      { note: row, updateNote: (args: Row) => Object.assign(row, updateNote(args)) },
    );
    return { ...server, row, note: await server.exports.Note.findOne({ id: 1 }, ['title'], server.options) };
  }

  it('keeps a null that the server takes for "unchanged", and says so on the field', async () => {
    const { note } = await serve('type Mutation { updateNote(id: Int!, title: String): Note }', filled);
    note.title = null;
    await expect(note.save()).rejects.toThrow(/did not take this change to title/);
    expect([note.title, note.$state.dirty]).toEqual([null, true]);
    expect(note.$state.issues).toMatchObject([{ path: 'title', source: 'server' }]);
  });

  it('takes an empty text for a cleared one', async () => {
    const { note } = await serve('type Mutation { updateNote(id: Int!, title: String): Note }', () => ({ title: '' }));
    for (const before of ['Old', '']) {
      expect(note.title).toBe(before);
      note.title = null;
      await note.save();
      expect([note.title, note.$state.dirty]).toEqual(['', false]);
    }
  });

  it('clears a field that the user may not read', async () => {
    const { note, row } = await serve('type Mutation { updateNote(id: Int!, text: String): Note }', ({ text }) => ({
      title: `Text: ${text}`,
      text: forbidden,
    }));
    note.text = null;
    await note.save(['title']);
    expect([row.title, note.title, note.$state.dirty]).toEqual(['Text: null', 'Text: null', false]);
  });

  it('names what it sends in an update mask, and turns a rehearsal off', async () => {
    const { note, row } = await serve(
      `input Values { title: String, text: String }
       type Mutation { updateNote(id: Int!, note: Values!, updateMask: [String!]!, dryRun: Boolean = true): Note }`,
      ({ note, updateMask, dryRun }) =>
        dryRun ? {} : Object.fromEntries(updateMask.map((key: string) => [key, note[key] ?? null])),
    );
    note.title = 'New';
    await note.save();
    expect(row).toEqual({ id: 1, title: 'New', text: 'Kept' });
  });

  it.each<[inputs: string, said: string, fields: string, reason: string]>([
    ['title: String!, text: String', '', '(cut: Int = 80)', 'it must send text back'],
    ['title: String, secret: String', '"Replaces the note."', '', 'it would clear secret'],
  ])('does not update through an input with %s %s that would lose a value', async (inputs, said, fields, reason) => {
    const sdl = `input Values { ${inputs} } type Mutation { ${said} updateNote(id: Int!, input: Values!): Note }`;
    const { note, stdout } = await serve(sdl, ({ input }) => input, fields);
    expect(stdout).toContain(`Skipped updateNote: ${reason}`);
    note.title = 'New';
    await expect(note.save()).rejects.toThrow(UnsupportedError);
  });

  it('notes an input that an update may clear, and only such a one', async () => {
    const sdl = (inputs: string) =>
      `input Values { title: String!, ${inputs} } type Mutation { updateNote(id: Int!, input: Values!): Note }`;
    expect((await serve(sdl('secret: String'), ({ input }) => input)).stdout).toContain('it also takes secret');
    expect((await serve(sdl('text: String'), ({ input }) => input)).stdout).not.toContain('it also takes');
  });

  it.each<[reply: string, types: string, error: unknown]>([
    ['[String!]', '', "Title can't be blank"],
    [
      '[Problem!]',
      'type Blank { field: String, message: String } type Busy { message: String } union Problem = Blank | Busy',
      { __typename: 'Blank', field: 'title', message: "Title can't be blank" },
    ],
  ])('puts an error in %s on the field that it names', async (reply, types, error) => {
    const { exports, options } = await pullFromUrl(
      `type Note { id: Int!, title: String } type Payload { note: Note, errors: ${reply} } ${types}
       type Query { notes: [Note] } type Mutation { createNote(title: String): Payload }`,
      { notes: [], createNote: { errors: [error] } },
    );
    const note = new exports.Note({ title: ' ' });
    await expect(note.save(undefined, options)).rejects.toThrow(/be blank/);
    expect(note.$state.issues).toMatchObject([{ path: 'title', message: "Title can't be blank" }]);
  });

  it('reads a row again after a verb that may mean less than a delete', async () => {
    const { exports, options } = await pullFromUrl(
      'type Note { id: Int! } type Query { note(id: Int!): Note } type Mutation { discardNote(id: Int!): Boolean }',
      { note: { id: 1 }, discardNote: true },
    );
    const note = await exports.Note.findOne({ id: 1 }, ['id'], options);
    await expect(note.delete()).rejects.toThrow(/refused/);
    expect(note.$state.status).not.toBe('deleted');
  });
});
