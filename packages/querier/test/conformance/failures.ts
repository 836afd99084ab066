import { NotFoundError, QuerierError, ValidationError } from '@rxrepo/data';
import { expect, it } from 'vitest';
import { rows } from './rows.js';
import { idsOf, type Session } from './session.js';

export function failures(session: Session) {
  const tag = async (id: number) => (await session.models.Tag.findOne({ id }, undefined, session.here))!;

  it('fails to update a row that another client deleted, keeps the edit and does not bring the row back', async () => {
    const stale = await tag(11);
    await session.models.Tag.deleteOne(11, session.elsewhere());
    stale.label = 'too late';
    await expect(stale.save(undefined, session.here)).rejects.toThrow(NotFoundError);
    expect([stale.label, stale.$state.dirty, stale.$state.saving]).toEqual(['too late', true, false]);
    expect(await session.stored('Tag')).toEqual(rows.Tag.slice(0, -1));
  });

  it('fails to delete an instance whose row is gone', async () => {
    const ghost = session.models.Tag.hydrate({ id: 404 }, session.here);
    await expect(ghost.delete(session.here)).rejects.toThrow(NotFoundError);
    expect(await session.stored('Tag')).toEqual(rows.Tag);
  });

  it('settles exactly the rows that a batch with a missing row wrote', async () => {
    const { Tag } = session.models;
    const tags = [await tag(1), Tag.hydrate({ id: 404 }, session.here), await tag(2)];
    for (const each of tags) each.label = 'edited';
    await expect(Tag.saveAll(tags, undefined, session.here)).rejects.toThrow(NotFoundError);
    const stored = await session.stored('Tag');
    expect(idsOf(stored)).toEqual(idsOf(rows.Tag));
    const written = tags.map(({ id }) => stored.some((row) => row.id === id && row.label === 'edited'));
    expect(tags.map(({ $state }) => !$state.dirty)).toEqual(written);
  });

  it('settles exactly the rows that a refused batch wrote, so that a second try makes no duplicates', async () => {
    const { BookTag } = session.models;
    const links = [
      new BookTag({ bookId: 9, tagId: 0 }),
      new BookTag({ bookId: 9 }),
      new BookTag({ bookId: 9, tagId: 2 }),
    ];
    await expect(BookTag.saveAll(links, undefined, session.here)).rejects.toThrow(QuerierError);
    const written = async () => idsOf((await session.stored('BookTag')).filter(({ bookId }) => bookId === 9));
    expect(idsOf(links.filter(({ $state }) => !$state.new))).toEqual(await written());

    links[1]!.tagId = 1;
    await BookTag.saveAll(links, undefined, session.here);
    expect(await written()).toEqual(['9/0', '9/1', '9/2']);
  });

  it('refuses an invalid model or an empty shape before it sends anything', async () => {
    const { Tag } = session.models;
    const tags = [new Tag({ label: 'fine' }), new Tag({ label: '' })];
    await expect(Tag.saveAll(tags, undefined, session.here)).rejects.toThrow(ValidationError);
    await expect(Tag.findOne({}, undefined, session.here)).rejects.toThrow(ValidationError);
    expect(session.tap.sent).toEqual([]);
  });

  it('leaves models and store as they were when the line is cut, and saves on the next try', async () => {
    const { Author, Book } = session.models;
    const author = (await Author.findOne({ id: 1 }, ['name', { books: ['title'] }], session.here))!;
    const [added, [first]] = [new Book({ title: 'Pending' }), author.books];
    author.name = 'Edited';
    author.books.push(added);
    // The answers to earlier reads do go, as a write that failed may have been applied.
    const stored = () => JSON.parse(session.here.scope.snapshot()).content.rows;
    const state = () => [stored(), author.toJSON(), author.serializeDiff(), added.$state.new];
    const before = state();

    session.tap.offline = true;
    const calls = [
      () => Author.findAll({}, undefined, session.here),
      () => Author.findOne({ id: 1 }, undefined, session.here),
      () => Author.saveOne(author, undefined, session.here),
      () => Author.saveAll([author], undefined, session.here),
      () => Book.deleteOne(first!.id, session.here),
      () => Book.deleteAll([1, 2], session.here),
      () => first!.delete(session.here),
    ];
    for (const call of calls) {
      await expect(call()).rejects.toMatchObject({ name: 'QuerierError', kind: 'network' });
      expect(state()).toEqual(before);
    }

    session.tap.offline = false;
    await author.save(undefined, session.here);
    expect((await session.stored('Author'))[1].name).toBe('Edited');
    expect((await session.stored('Book')).slice(rows.Book.length)).toMatchObject([{ title: 'Pending', authorId: 1 }]);
  });

  it("answers a hand-written operation, and gives the server's errors for a wrong one", async () => {
    const { Tag } = session.models;
    expect(await Tag.commit('{ __typename }', {}, session.here)).toEqual({ __typename: expect.any(String) });
    await expect(Tag.commit('{ noSuchField }', {}, session.here)).rejects.toMatchObject({
      name: 'QuerierError',
      errors: [{ message: expect.stringContaining('noSuchField') }],
    });
  });
}
