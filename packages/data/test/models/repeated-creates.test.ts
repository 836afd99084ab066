import { DecodeError, QuerierError, ValidationError, defineModel, t, type Dialect } from '@rxrepo/data';
import { describe, expect, it } from 'vitest';
import { Backend, dialects, stageOn, variants } from '../live/backend.js';
import { altering, failing, intercept, losing, refused, unknownOutcomes } from '../live/failures.js';
import { offline, type Call } from '../live/link.js';
import { Album, Artist, ids, pass, start } from '../live/stage.js';
import { serve } from './support.js';

const ownId = () => t.string({ default: () => crypto.randomUUID() });

class Pad extends defineModel('Pad', {
  id: ownId(),
  name: t.string(),
  notes: t.many<Note>(() => Note, { inverse: 'pad' }),
}) {}

class Note extends defineModel('Note', {
  id: ownId(),
  text: t.string(),
  stars: t.int(),
  padId: t.string(),
  pad: t.one<Pad>(() => Pad, { key: 'padId' }),
}) {}

/** A model whose key the user gives. */
class Seat extends defineModel(
  'Seat',
  { row: t.string(), number: t.int(), guest: t.string(), booked: t.date() },
  { identifier: ['row', 'number'] },
) {}

/** A model whose `default` gives a key that others get too. */
class Diary extends defineModel('Diary', { id: t.string({ default: () => 'today' }), text: t.string() }) {}

/** A server that refuses to create a row whose key is taken, or one that then overwrites that row. */
function desk(onConflict: 'refuses' | 'overwrites', dialect: Dialect = dialects.nested) {
  const server = new Backend([Note, Seat, Diary]);
  const find = (field: string, { id, row, number }: any) => {
    if (field.startsWith('saveSeat')) return Seat.findOne({ row, number }, [], server.direct());
    if (field.startsWith('saveDiar')) return Diary.findOne({ id }, [], server.direct());
    return ((field.startsWith('savePad') ? Pad : Note) as typeof Note).findOne({ id }, [], server.direct());
  };
  server.trigger = async ({ field, update, rows }) => {
    if (update || onConflict === 'overwrites') return;
    for (const row of rows) if (await find(field, row)) throw refused('That key is taken.');
  };
  return {
    ...stageOn(server, dialect),
    direct: () => server.direct(),
    notes: async () =>
      (await Note.findAll({ sort: 'text' }, undefined, server.direct())).result.map(({ text, stars }) => [text, stars]),
    guests: async () => (await Seat.findAll({}, undefined, server.direct())).result.map(({ guest }) => guest),
  };
}

const saved = { new: false, dirty: false, error: undefined };

describe.each(['refuses', 'overwrites'] as const)('on a server that %s a row with the same key', (onConflict) => {
  describe.each(variants)('a create with a key from a default ($name)', ({ dialect, optimistic }) => {
    async function inDoubt(end = losing()) {
      const staged = desk(onConflict, dialect);
      const options = { ...staged.options, optimistic };
      const note = new Note({ text: 'Mine', stars: 1 });
      expect(await intercept(staged.link, () => note.save(undefined, options), end)).toBeInstanceOf(QuerierError);
      return { ...staged, options, note, again: () => note.save(undefined, options) };
    }

    it('is settled by a look-up after its reply was lost', async () => {
      const { link, options, note, again, notes } = await inDoubt();
      expect(await again()).toBe(note);
      expect([link.mutations.length, await notes()]).toEqual([0, [['Mine', 1]]]);
      expect(note.$state).toMatchObject(saved);
      expect(await Note.findOne({ id: note.id! }, undefined, options)).toBe(note);
    });

    it('is sent again if the look-up finds no row', async () => {
      const { link, note, again, notes } = await inDoubt(failing(offline()));
      await again();
      expect([link.calls.map(({ type }) => type), await notes()]).toEqual([['query', 'mutation'], [['Mine', 1]]]);
      expect(note.$state).toMatchObject(saved);
    });

    it('keeps what another client has written since, and sends only its own later edits', async () => {
      const { link, note, again, notes, direct } = await inDoubt();
      await Object.assign((await Note.findOne({ id: note.id! }, undefined, direct()))!, { text: 'Theirs' }).save();
      note.stars = 5;
      await again();
      expect(link.mutations.map(({ variables }) => variables.entity)).toEqual([{ id: note.id, stars: 5 }]);
      expect([await notes(), note.text, note.$state.dirty]).toEqual([[['Theirs', 5]], 'Theirs', false]);
    });

    it('shows once in a live list that found the row first', async () => {
      const { link, options, note, again, watch } = await inDoubt();
      const list = await watch(Note.watchAll({}, ['text'], options));
      await again();
      await pass();
      expect([list.last.result.length, list.last.total, link.mutations.length]).toEqual([1, 1, 0]);
      expect(list.last.result[0]).toBe(note);
    });

    it('is settled row by row in a batch that has grown since', async () => {
      const { link, options, notes } = desk(onConflict, dialect);
      const batch = ['A', 'B'].map((text) => new Note({ text, stars: 1 }));
      await intercept(link, () => Note.saveAll(batch, undefined, { ...options, optimistic }), losing());
      batch.push(new Note({ text: 'C', stars: 1 }));
      await Note.saveAll(batch, undefined, { ...options, optimistic });
      const sent = link.mutations.flatMap(({ variables }) => variables.entities ?? variables.entity);
      expect([sent.map(({ text }) => text), (await notes()).length]).toEqual([['C'], 3]);
      expect(batch.map(({ $state }) => $state)).toMatchObject([saved, saved, saved]);
    });

    it('keeps its key through a revert, and so makes no second row', async () => {
      const { note, options, notes } = await inDoubt();
      note.revert();
      await Object.assign(note, { text: 'Anew' }).save(undefined, options);
      expect((await notes()).map(([text]) => text)).toEqual(['Anew']);
    });

    it.each([
      ['was stored', losing(), [null]],
      ['never arrived', failing(offline()), []],
    ])('is unlinked if it is taken out of its parent again, and %s', async (_, end, padIds) => {
      const { link, options, direct } = desk(onConflict, dialect);
      const pad = await new Pad({ notes: [] }).save(undefined, options);
      pad.notes!.push(new Note({ text: 'Mine' }));
      await intercept(link, () => pad.save(undefined, { optimistic }), end);
      pad.notes!.pop();
      await pad.save(undefined, { optimistic });
      const { result } = await Note.findAll({}, ['padId'], direct());
      expect([pad.notes, pad.$state.changed, result.map(({ padId }) => padId)]).toEqual([[], [], padIds]);
    });

    it('keeps its key through a revert while it is in flight', async () => {
      const { link, options, notes } = desk(onConflict, dialect);
      const note = new Note({ text: 'Mine' });
      const save = () => note.save(undefined, { ...options, optimistic });
      await intercept(link, save, (call) => (note.revert(), losing()(call)));
      note.text = 'Anew';
      await save();
      expect((await notes()).map(([text]) => text)).toEqual(['Anew']);
    });

    it('does not bring back a member that was taken out since', async () => {
      const { link, options, direct } = desk(onConflict, dialect);
      const pad = new Pad({ notes: [{ text: 'Kept' }, { text: 'Dropped' }] });
      const save = () => pad.save(undefined, { ...options, optimistic });
      await intercept(link, save, losing());
      pad.notes!.pop();
      await save();
      const stored = await Pad.findOne({ id: pad.id }, [{ notes: ['text'] }], direct());
      const texts = [pad, stored!].map(({ notes }) => notes!.map(({ text }) => text));
      expect([texts, pad.$state.dirty]).toEqual([[['Kept'], ['Kept']], false]);
    });

    it('does not unlink a member that was taken out since and has moved on', async () => {
      const { link, options, direct } = desk(onConflict, dialect);
      const note = await new Note({ text: 'Moved' }).save(undefined, options);
      const [pad, other] = [new Pad({ notes: [note] }), await new Pad().save(undefined, options)];
      const save = () => pad.save(undefined, { ...options, optimistic });
      await intercept(link, save, losing());
      pad.notes!.pop();
      await Object.assign(note, { pad: other }).save();
      await save();
      const stored = await Note.findOne({ id: note.id }, ['padId'], direct());
      expect([stored!.padId, note.padId, pad.notes, pad.$state.dirty]).toEqual([other.id, other.id, [], false]);
    });

    it('is completed together with the rows that were new inside it', async () => {
      const { link, options, direct } = desk(onConflict, dialect);
      const pad = new Pad({ name: 'Mine', notes: [{ text: 'A' }, { text: 'B' }] });
      await intercept(link, () => pad.save(undefined, { ...options, optimistic }), losing());
      await Object.assign((await Pad.findOne({ id: pad.id! }, undefined, direct()))!, { name: 'Theirs' }).save();
      await pad.save(undefined, { ...options, optimistic });
      const { result } = await Pad.findAll({}, ['name', { notes: ['text'] }], direct());
      expect(result.map(({ name, notes }) => [name, notes.map(({ text }) => text).sort()])).toEqual([
        ['Theirs', ['A', 'B']],
      ]);
      expect([pad, ...pad.notes!].map(({ $state }) => $state)).toMatchObject([saved, saved, saved]);
    });
  });
});

describe('a create with a key from a default', () => {
  it('costs no look-up when nothing goes wrong', async () => {
    const { link, options } = desk('refuses');
    await new Note({ text: 'Mine' }).save(undefined, options);
    expect(link.calls.map(({ type }) => type)).toEqual(['mutation']);
  });

  it.each([
    ...Object.entries(unknownOutcomes).map(([name, error]) => [name, losing(error())] as const),
    ['a reply that does not name the row', altering((row) => delete row.id)] as const,
  ])('is looked up after %s', async (_, end) => {
    const { link, options, notes } = desk('refuses');
    const note = new Note({ text: 'Mine', stars: 1 });
    await intercept(link, () => note.save(undefined, options), end);
    await note.save(undefined, options);
    expect([link.mutations.length, await notes(), note.$state.new]).toEqual([0, [['Mine', 1]], false]);
  });

  it('succeeds if it is refused only because the browser sent it twice', async () => {
    const { link, options, notes } = desk('refuses');
    const note = new Note({ text: 'Mine', stars: 1 });
    expect(await intercept(link, () => note.save(undefined, options), losing(refused()))).toBe(note);
    expect([note.$state, await notes()]).toMatchObject([saved, [['Mine', 1]]]);
  });

  it('succeeds then also if the server has changed a value, since no one else has that UUID', async () => {
    const { link, options, direct } = desk('refuses');
    const note = new Note({ text: 'mine' });
    const twice = async (call: Call) => {
      await call.run();
      await Object.assign((await Note.findOne({ id: note.id }, undefined, direct()))!, { text: 'MINE' }).save();
      await call.fail(refused());
    };
    expect(await intercept(link, () => note.save(undefined, options), twice)).toBe(note);
    expect([note.$state, note.text]).toMatchObject([saved, 'MINE']);
  });

  it('runs the before hooks again for what was typed while it was sent twice', async () => {
    class Counted extends Note {
      override beforeSave() {
        this.stars = this.text!.length;
      }
    }
    const { link, options, notes } = desk('refuses');
    const note = new Counted({ text: 'One' });
    const twice = (call: Call) => ((note.text = 'Longer'), losing(refused())(call));
    await intercept(link, () => note.save(undefined, options), twice);
    expect([note.$state, await notes()]).toMatchObject([saved, [['Longer', 6]]]);
  });

  it("keeps its edits if it is refused because the key, which is not random, is someone else's", async () => {
    const { options, direct } = desk('refuses');
    await new Diary({ text: 'Morning' }).save(undefined, direct());
    const diary = new Diary({ text: 'Evening' });
    for (const attempt of [1, 2]) await expect(diary.save(undefined, options), `${attempt}`).rejects.toThrow('taken');
    expect([diary.text, diary.$state.new]).toEqual(['Evening', true]);
  });

  it('succeeds with such a key if the browser sent it twice', async () => {
    const { link, options } = desk('refuses');
    const diary = new Diary({ text: 'Evening' });
    expect(await intercept(link, () => diary.save(undefined, options), losing(refused()))).toBe(diary);
  });

  it('fails with the refusal if the row is not there', async () => {
    const { link, options } = desk('refuses');
    const [note, error] = [new Note({ text: 'Mine' }), refused()];
    expect(await intercept(link, () => note.save(undefined, options), failing(error))).toBe(error);
    expect([link.queries.length, note.$state.new, note.$state.error]).toEqual([1, true, error]);
  });

  it('succeeds if the first attempt commits between the look-up and the second attempt', async () => {
    const { link, options, notes } = desk('refuses');
    const note = new Note({ text: 'Mine', stars: 1 });
    let commit!: () => Promise<unknown>;
    const save = () => note.save(undefined, options);
    await intercept(link, save, (call) => ((commit = () => call.run()), call.fail(unknownOutcomes['a time-out']())));
    expect(await intercept(link, save, (call) => commit().then(() => call.reply()))).toBe(note);
    expect([note.$state, await notes()]).toMatchObject([saved, [['Mine', 1]]]);
  });

  it('is not sent again while the look-up fails, and stays in doubt', async () => {
    const { link, options, hold } = desk('overwrites');
    const note = new Note({ text: 'Mine' });
    await intercept(link, () => note.save(undefined, options), losing());
    hold();
    const second = start(note.save(undefined, options));
    await pass();
    link.holding = false;
    await link.open[0]!.fail();
    expect([await second, note.$state.new]).toEqual([expect.any(QuerierError), true]);
    await note.save(undefined, options);
    expect([link.mutations.length, note.$state.new]).toEqual([0, false]);
  });

  it('is settled once by a double click', async () => {
    const { link, options } = desk('refuses');
    const note = new Note({ text: 'Mine' });
    await intercept(link, () => note.save(undefined, options), losing());
    await Promise.all([note.save(undefined, options), note.save(undefined, options)]);
    expect([link.mutations.length, note.$state.new]).toEqual([0, false]);
  });
});

describe('a create with a key that the user gave', () => {
  const seat = (guest: string) => new Seat({ row: 'F', number: 7, guest, booked: new Date(86_400_000) });

  it('takes the row if it is in doubt and all that it sent matches', async () => {
    const { link, options, guests } = desk('refuses');
    const mine = seat('Ada');
    await intercept(link, () => mine.save(undefined, options), losing());
    await mine.save(undefined, options);
    expect([link.mutations.length, await guests(), mine.$state]).toMatchObject([0, ['Ada'], saved]);
  });

  it('compares what it sent, not what was typed since, and sends that as an update', async () => {
    const { link, options, guests } = desk('refuses');
    const mine = seat('Ada');
    await intercept(link, () => mine.save(undefined, options), losing());
    mine.guest = 'Cy';
    await mine.save(undefined, options);
    expect([await guests(), mine.$state]).toMatchObject([['Cy'], saved]);
  });

  it('does not take a row with other values', async () => {
    const { link, options, guests, direct } = desk('refuses');
    const mine = seat('Ada');
    await intercept(link, () => mine.save(undefined, options), failing(offline()));
    await seat('Bo').save(undefined, direct());
    await expect(mine.save(undefined, options)).rejects.toThrow('That key is taken.');
    expect([await guests(), mine.guest, mine.$state.new]).toEqual([['Bo'], 'Ada', true]);
  });

  it('does not take an equal row if it never was in doubt', async () => {
    const { options, direct } = desk('refuses');
    await seat('Ada').save(undefined, direct());
    const mine = seat('Ada');
    await expect(mine.save(undefined, options)).rejects.toThrow('That key is taken.');
    await expect(mine.save(undefined, options)).rejects.toThrow('That key is taken.');
    expect(mine.$state.new).toBe(true);
  });
});

describe.each(variants)('a reply that names the new row but cannot be decoded ($name)', ({ dialect, optimistic }) => {
  const spoil = altering((root) => ([root].flat().at(-1).year = 'soon'));

  it('fails the call and settles the create', async () => {
    const { link, options, other, watch } = stageOn(undefined, dialect);
    const list = await watch(Album.watchAll({ sort: 'year' }, ['year'], options));
    const album = new Album({ title: 'New', year: 1975 });
    const error = await intercept(link, () => album.save(undefined, { ...options, optimistic }), spoil);
    expect([error, album.id, album.$state.new]).toEqual([expect.any(DecodeError), 5, false]);
    await Object.assign(album, { title: 'Renamed' }).save();
    await pass();
    const { result } = await Album.findAll({ where: { year: 1975 } }, ['title'], other);
    expect([result.map(({ title }) => title), ids(list.last)]).toEqual([['Renamed'], [1, 5, 2, 3, 4]]);
    expect(list.last.result[1]).toBe(album);
  });

  it('settles every create of a batch', async () => {
    const { link, options, other } = stageOn(undefined, dialect);
    const batch = [1975, 1976].map((year) => new Album({ title: 'New', year }));
    const save = () => Album.saveAll(batch, undefined, { ...options, optimistic });
    expect(await intercept(link, save, spoil)).toBeInstanceOf(DecodeError);
    await save();
    expect([ids({ result: batch }), (await Album.findAll({}, [], other)).total]).toEqual([[5, 6], 6]);
  });

  it('creates neither the row nor those inside it twice', async () => {
    const { link, options, other } = stageOn(undefined, dialect);
    const artist = new Artist({ name: 'Cy', born: 1980, albums: [{ title: 'New' }] });
    const save = () => artist.save(undefined, { ...options, optimistic });
    expect(
      await intercept(
        link,
        save,
        altering((row) => (row.born = 'soon')),
      ),
    ).toBeInstanceOf(DecodeError);
    await save();
    const { result } = await Artist.findAll({ where: { name: 'Cy' } }, [{ albums: [] }], other);
    expect(result.map(({ albums }) => albums.length)).toEqual([1]);
    expect((await Album.findAll({}, [], other)).total).toBe(5);
  });
});

describe('a new model stays in the scope of its first save', () => {
  const count = async (options: object) => (await Album.findAll({ where: { title: 'New' } }, [], options)).total;

  describe.each(variants)('($name)', ({ dialect, optimistic }) => {
    it.each([
      ['is refused', refused()],
      ['does not reach the server', offline()],
    ])('if that %s', async (_, error) => {
      const fallback = serve([Album]);
      const { link, options, other } = stageOn(undefined, dialect);
      const [single, batched] = [new Album({ title: 'New' }), new Album({ title: 'New' })];
      const parent = new Artist({ name: 'Cy', albums: [{ title: 'New' }] });
      await intercept(link, () => single.save(undefined, { ...options, optimistic }), failing(error));
      await intercept(link, () => Album.saveAll([batched], undefined, { ...options, optimistic }), failing(error));
      await intercept(link, () => parent.save(undefined, { ...options, optimistic }), failing(error));
      await single.save();
      await Album.saveAll([batched]);
      await parent.save();
      expect([fallback.log.length, await count(other)]).toEqual([0, 3]);
      expect(Album.peek(single.id!, options)).toBe(single);
    });
  });

  it('if that fails validation', async () => {
    const fallback = serve([Album]);
    const { options, other } = stageOn();
    const album = new Album({ title: '' });
    await expect(album.save(undefined, options)).rejects.toThrow(ValidationError);
    await Object.assign(album, { title: 'New' }).save();
    expect([fallback.log.length, await count(other)]).toEqual([0, 1]);
  });

  it('and is looked up there', async () => {
    const fallback = serve([Note]);
    const { link, options } = desk('refuses');
    const note = new Note({ text: 'Mine' });
    await intercept(link, () => note.save(undefined, options), losing());
    await note.save();
    expect([fallback.log.length, note.$state.new]).toEqual([0, false]);
  });
});
