import { expect, it } from 'vitest';
import type { Models } from './models.js';
import { rows } from './rows.js';
import { idsOf, type Session } from './session.js';

export function relations(session: Session) {
  const booksOf = async (authorId: unknown) =>
    (await session.stored('Book')).filter((row) => row.authorId === authorId).map(({ title }) => title as string);
  const author = async (id: number): Promise<InstanceType<Models['Author']>> =>
    (await session.models.Author.findOne({ id }, ['name', { books: ['title', 'authorId'] }], session.here))!;
  const book = async (id: number): Promise<InstanceType<Models['Book']>> =>
    (await session.models.Book.findOne({ id }, ['title', 'authorId', { author: ['name'] }], session.here))!;

  it('reads a one, as null where there is none', async () => {
    const { result } = await session.models.Book.findAll({ sort: 'id' }, [{ author: ['name'] }], session.here);
    const names = rows.Book.map(({ authorId }) => (authorId === null ? null : rows.Author[authorId]!.name));
    expect(result.map(({ author }) => author && author.name)).toEqual(names);
  });

  it('reads a many, as an empty list where there is none', async () => {
    const { result } = await session.models.Author.findAll({ sort: 'id' }, [{ books: ['title'] }], session.here);
    expect(result.map(({ books }) => idsOf(books))).toEqual([[0, 5], [1, 2], [3, 4, 6], [7], [10, 11], []]);
  });

  it('reads a self-relation both ways', async () => {
    const pupil = await session.models.Author.findOne(
      { id: 1 },
      [{ mentor: [{ pupils: ['name'] }] }, { pupils: ['name'] }],
      session.here,
    );
    expect([pupil!.mentor!.id, idsOf(pupil!.mentor!.pupils), idsOf(pupil!.pupils)]).toEqual([0, [1, 2], [3]]);
    expect(pupil!.mentor!.pupils).toContain(pupil);
  });

  it('reads through a join table and into rows with UUIDs', async () => {
    const found = await session.models.Book.findOne(
      { id: 1 },
      [{ bookTags: [{ tag: ['label'] }] }, { reviews: ['stars'] }],
      session.here,
    );
    expect(found!.bookTags.map(({ tag }) => tag!.label).sort()).toEqual(['craft', 'fiction', 'ποίηση']);
    expect(idsOf(found!.reviews)).toEqual(idsOf(rows.Review.slice(1, 3)));
  });

  it('creates the target of a one with its owner', async () => {
    const novel = new session.models.Book({ title: 'Debut', author: { name: 'Newcomer', mentor: { name: 'Elder' } } });
    await novel.save(undefined, session.here);
    const authors = new Map((await session.stored('Author')).map((row) => [row.id, row]));
    expect(authors.size).toBe(rows.Author.length + 2);
    expect(authors.get(authors.get(novel.author!.id).mentorId).name).toBe('Elder');
    expect(await booksOf(novel.author!.id)).toEqual(['Debut']);
    expect([novel.authorId, novel.author!.$state.new, novel.$state.dirty]).toEqual([novel.author!.id, false, false]);
  });

  it('creates the members of a many with their owner, two levels deep', async () => {
    const writer = new session.models.Author({
      name: 'Prolific',
      books: [{ title: 'One', reviews: [{ stars: 4 }] }, { title: 'Two' }],
    });
    const [one, two] = writer.books!;
    await writer.save(undefined, session.here);
    expect((await booksOf(writer.id)).sort()).toEqual(['One', 'Two']);
    const titles = new Map((await session.stored('Book')).map((row) => [row.id, row.title]));
    expect([titles.get(one!.id), titles.get(two!.id)]).toEqual(['One', 'Two']);
    const reviews = (await session.stored('Review')).filter(({ bookId }) => bookId === one!.id);
    expect(reviews).toMatchObject([{ id: one!.reviews![0]!.id, stars: 4 }]);

    const sent = session.tap.mutations.length;
    await writer.save(undefined, session.here);
    expect(session.tap.mutations).toHaveLength(sent);
  });

  it('creates rows of a join table with the key of their new owner', async () => {
    const novel = new session.models.Book({
      title: 'Tagged',
      bookTags: [
        { tagId: 0, weight: 1 },
        { tagId: 11, weight: 2 },
      ],
    });
    await novel.save(undefined, session.here);
    expect((await session.stored('BookTag')).slice(rows.BookTag.length)).toEqual([
      { bookId: novel.id, tagId: 0, weight: 1 },
      { bookId: novel.id, tagId: 11, weight: 2 },
    ]);
    expect(idsOf(novel.bookTags)).toEqual([`${novel.id}/0`, `${novel.id}/11`]);
  });

  it('links a new row to a stored one that a shape names, and leaves that one as it is', async () => {
    await new session.models.Book({ title: 'Sequel', author: { id: 0 } }).save(undefined, session.here);
    expect(await booksOf(0)).toEqual(['Nothing at All', 'C:\\temp\\novel', 'Sequel']);
    expect(await session.stored('Author')).toEqual(rows.Author);
  });

  it('moves a one, and both loaded ends follow', async () => {
    const [from, to, moved] = [await author(3), await author(5), await book(7)];
    moved.author = to;
    await moved.save(undefined, session.here);
    expect([await booksOf(3), await booksOf(5)]).toEqual([[], ['月の図書館']]);
    expect([idsOf(from.books), idsOf(to.books), moved.authorId]).toEqual([[], [7], 5]);
  });

  it('unlinks a one without deleting its target', async () => {
    const orphan = await book(7);
    orphan.author = null;
    await orphan.save(undefined, session.here);
    expect(await booksOf(null)).toEqual(['月の図書館', 'Anonymous Letters', 'Blank']);
    expect(await session.stored('Author')).toEqual(rows.Author);
  });

  it('adds to and removes from a many, and deletes nothing', async () => {
    const [owner, taken] = [await author(1), await book(0)];
    owner.books = [owner.books!.find(({ id }) => id === 2)!, taken, new session.models.Book({ title: 'Third' })];
    await owner.save(undefined, session.here);
    expect(await booksOf(1)).toEqual(['Nothing at All', '100 Wools', 'Third']);
    expect(await booksOf(null)).toEqual(['100% Wool', 'Anonymous Letters', 'Blank']);
    expect([taken.authorId, owner.$state.dirty]).toEqual([1, false]);
  });

  it('keeps a member that another client added to a many', async () => {
    const owner = await author(3);
    await new session.models.Book({ title: 'Unseen', authorId: 3 }).save(undefined, session.elsewhere());
    owner.books!.splice(0, 1);
    await owner.save(undefined, session.here);
    expect(await booksOf(3)).toEqual(['Unseen']);
  });

  it('leaves edits inside a related model unsaved', async () => {
    const novel = await book(1);
    novel.author!.name = 'Typing';
    novel.title = 'Saved';
    await novel.save(undefined, session.here);
    expect(await session.stored('Author')).toEqual(rows.Author);
    expect([await booksOf(1), novel.author!.name]).toEqual([['Saved', '100 Wools'], 'Typing']);
  });
}
