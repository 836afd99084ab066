import { NotFoundError, RepoError, defineModel, t, type Dialect } from '@rxrepo/data';
import { describe, expect, it } from 'vitest';
import { Backend, dialects, stageOn } from '../live/backend.js';
import { intercept, refused } from '../live/failures.js';
import type { Call } from '../live/link.js';
import { Album, Artist, start } from '../live/stage.js';

class Crate extends defineModel('Crate', {
  id: t.int(),
  bottles: t.many<Bottle>(() => Bottle, { inverse: 'crate', cascade: true }),
}) {}

class Bottle extends defineModel('Bottle', {
  id: t.int(),
  label: t.string(),
  crateId: t.int(),
  crate: t.one<Crate>(() => Crate, { key: 'crateId' }),
}) {}

/** A dialect whose batches are not atomic: each row has a request of its own, and a failure stops none of the others. */
const rowByRow: Dialect = {
  ...dialects.flat,
  *save(request) {
    const saved = { rows: [] as Dialect.Saved['rows'][number][], error: undefined as unknown };
    for (const write of request.writes) {
      try {
        saved.rows.push((yield* dialects.flat.save({ ...request, kind: 'saveOne', writes: [write] })).rows[0]);
      } catch (error) {
        saved.rows.push(undefined);
        saved.error = error;
      }
    }
    return saved;
  },
};

describe.each([false, true])('when one row of a batch is refused (optimistic: %s)', (optimistic) => {
  const error = refused();

  async function cellar(dialect = rowByRow) {
    const server = new Backend([Crate], {
      Crate: [{ id: 1 }],
      Bottle: [1, 2, 3].map((id) => ({ id, label: 'Stored', crateId: 1 })),
    });
    server.trigger = ({ rows }) => rows.some(({ label }) => label === 'Bad') && Promise.reject(error);
    const staged = stageOn(server, dialect);
    const crate = (await Crate.findOne({ id: 1 }, [{ bottles: ['label'] }], staged.options))! as Crate;
    return { ...staged, options: { ...staged.options, optimistic }, crate };
  }

  const labels = ['Good', 'Bad', 'Fine'];
  const fresh = () => labels.map((label) => new Bottle({ label }));
  const edited = ({ bottles }: Crate) =>
    bottles!.map((bottle, index) => Object.assign(bottle, { label: labels[index] }));
  const states = (bottles: Bottle[]) => bottles.map(({ $state }) => [$state.error, $state.dirty]);
  const saved = [undefined, false];

  const batches = Object.entries<(crate: Crate, options: object) => [Bottle[], () => PromiseLike<unknown>]>({
    'new rows': (_, options, bottles = fresh()) => [bottles, () => Bottle.saveAll(bottles, undefined, options)],
    'stored rows': (crate, options) => [edited(crate), () => Bottle.saveAll([...crate.bottles!], undefined, options)],
    'the edited children of a parent': (crate, options) => [edited(crate), () => crate.save(undefined, options)],
    'the new children of a stored parent': (crate, options) => {
      const bottles = fresh();
      crate.bottles!.push(...bottles);
      return [bottles, () => crate.save(undefined, options)];
    },
    'the children of a new parent': (_, options) => {
      const crate = new Crate({ bottles: fresh() });
      return [[...crate.bottles!], () => crate.save(undefined, options)];
    },
  });

  it.each(batches)('only that one of %s has the error, until it is saved', async (_, prepare) => {
    const { crate, options } = await cellar();
    const [bottles, save] = prepare(crate, options);
    expect(await start(save())).toBe(error);
    expect(states(bottles)).toEqual([saved, [error, true], saved]);
    bottles[1]!.label = 'Mended';
    await save();
    expect(states(bottles)).toEqual([saved, saved, saved]);
  });

  it('only the row that an update found to be gone has the error', async () => {
    const { crate, options, other } = await cellar(dialects.nested);
    const bottles = crate.bottles!.map((bottle) => Object.assign(bottle, { label: 'Edited' }));
    await Bottle.deleteOne(2, other);
    await expect(Bottle.saveAll(bottles, undefined, options)).rejects.toThrow(NotFoundError);
    expect(bottles.map(({ $state }) => $state.error)).toEqual([undefined, expect.any(NotFoundError), undefined]);
  });

  it('every row has the error if the batch is atomic', async () => {
    const { options } = await cellar(dialects.nested);
    const bottles = fresh();
    await start(Bottle.saveAll(bottles, undefined, options));
    expect(states(bottles)).toEqual(bottles.map(() => [error, true]));
  });
});

describe.each(Object.entries(dialects))('the message for a row that the server does not give (%s)', (_, dialect) => {
  /** Answers with null for each row, as a server does whose trigger or policy drops the write. */
  const withNulls = ({ variables: { entities } }: Call) =>
    entities ? { saveAlbums: entities.map(() => null) } : { saveAlbum: null };

  it.each([
    ['save', (album: Album, options: object) => album.save(undefined, options)],
    ['saveAll', (album: Album, options: object) => Album.saveAll([album], undefined, options)],
  ])('says that %s was to create it, and not that it was deleted', async (_, save) => {
    const { link, options } = stageOn(undefined, dialect);
    const album = new Album({ title: 'New' });
    const error = await intercept(
      link,
      () => save(album, options),
      (call) => call.end({ data: withNulls(call) }),
    );
    expect([error, album.$state.new]).toEqual([expect.any(RepoError), true]);
    expect(error.message).toMatch(/creat/i);
    expect(error.message).not.toMatch(/deleted/);
  });

  it.each([
    ['an identifier alone', { id: 99 }],
    ['an identifier and values', { id: 99, title: 'Meant as new' }],
  ])('names the constructor as the way out for a nested shape with %s', async (_, shape) => {
    const { options, other } = stageOn(undefined, dialect);
    const artist = (await Artist.findOne({ id: 1 }, [{ albums: ['title'] }], options))!;
    artist.assign({ albums: [...artist.albums, shape] });
    const error = await start(artist.save());
    expect(error).toBeInstanceOf(NotFoundError);
    expect(error.message).toContain('new Album(');
    expect(error.message).not.toMatch(/It was deleted/);

    artist.revert();
    artist.albums.push(new Album({ id: 99, title: 'Meant as new' }) as never);
    await artist.save();
    expect((await Album.findOne({ id: 99 }, undefined, other))!.artistId).toBe(1);
  });

  it('still says that a row which was loaded has been deleted', async () => {
    const { album, other } = stageOn(undefined, dialect);
    const row = await album(1);
    await Album.deleteOne(1, other);
    await expect(Object.assign(row, { year: 2020 }).save()).rejects.toThrow(/deleted/);
  });
});

it('names the constructor as the way out when a new parent nests an identifier that no row has', async () => {
  const { options } = stageOn(undefined, dialects.flat);
  const artist = new Artist({ name: 'Cy', albums: [{ id: 99, title: 'Meant as new' }] });
  await expect(artist.save(undefined, options)).rejects.toThrow('new Album(');
});
