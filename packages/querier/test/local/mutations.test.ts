import { defineModel, t } from '@rxrepo/data';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { entity, serve } from './serve.js';

const library = `{ getAuthors { result { id name mentorId pupils { id } books { id title bookTags { tagId weight } } } } }`;

class Label extends defineModel('Label', { id: t.int(), name: t.string() }) {}

class Comment extends defineModel('Comment', {
  text: t.string(),
  label: t.one(() => Label),
  replies: t.many<Comment>(() => Comment),
}) {}

class Post extends defineModel('Post', {
  uuid: t.string(),
  created: t.date({ generated: true }),
  modified: t.date({ generated: true }),
  title: t.string(),
  main: t.one(() => Label),
  labels: t.many(() => Label),
  comments: t.many(() => Comment),
  parent: t.one<Post>(() => Post),
  children: t.many<Post>(() => Post, { inverse: 'parent' }),
}) {}

afterEach(() => vi.useRealTimers());

describe('a save', () => {
  it('never assigns an integer twice, not even that of a deleted row', () => {
    const { run } = serve();
    run('mutation { deleteTag(id: "11") }');
    expect(run('mutation { saveTags(entities: [{}, { id: 12 }, {}]) { id } }')).toEqual([
      { id: 13 },
      { id: 12 },
      { id: 14 },
    ]);
  });

  it('assigns bigints beyond 2^53, and asks for what it cannot assign', () => {
    const Big = defineModel('Big', { id: t.bigint() });
    const Day = defineModel('Day', { id: t.day() });
    const { run } = serve([Big, Day], { Big: [{ id: 2n ** 53n }] });
    expect(run('mutation { saveBig(entity: {}) { id } }')).toEqual({ id: '9007199254740993' });
    expect(() => run('mutation { saveDay(entity: {}) { id } }')).toThrow('Day.id: A new Day needs');
  });

  it('assigns UUIDs that increase, even while the clock stands still', () => {
    vi.useFakeTimers({ toFake: ['Date'] });
    const entities = Array.from({ length: 5000 }, () => ({}));
    const saved = serve([Post], {}).run(
      'mutation($entities: [PostInput]) { savePosts(entities: $entities) { uuid } }',
      { entities },
    );
    const uuids: string[] = saved.map(({ uuid }: any) => uuid);
    expect(uuids).toEqual([...new Set(uuids)].sort());
    expect(
      uuids.filter((uuid) => !/^[\da-f]{8}-[\da-f]{4}-7[\da-f]{3}-[89ab][\da-f]{3}-[\da-f]{12}$/.test(uuid)),
    ).toEqual([]);
  });

  it('stamps created once and modified on each change, whatever the client sends', () => {
    vi.useFakeTimers({ toFake: ['Date'], now: new Date('2030-01-01T00:00:00Z') });
    const { run } = serve([Post], {});
    const save = (title: string) =>
      Object.values(
        run(
          `mutation { savePost(entity: { uuid: "a", title: "${title}", created: "1999-01-01" }) { created modified } }`,
        ),
      );
    const start = '2030-01-01T00:00:00.000+00:00';
    expect(save('one')).toEqual([start, start]);
    expect(save('two')).toEqual([start, '2030-01-01T00:00:00.001+00:00']);
    vi.setSystemTime('2031-01-01T00:00:00Z');
    expect(save('two')).toEqual([start, '2030-01-01T00:00:00.001+00:00']);
    expect(save('three')).toEqual([start, '2031-01-01T00:00:00.000+00:00']);
  });

  it('replaces a many that is sent, and unlinks the others', () => {
    const { run, ids } = serve();
    const saved = run(
      'mutation { saveAuthor(entity: { id: 2, books: [{ id: 4 }, { id: 1 }, { title: "New" }] }) { books { id } } }',
    );
    expect(saved.books).toEqual([{ id: 1 }, { id: 4 }, { id: 12 }]);
    expect(ids('Books', { expression: entity('authorId', 'EQUAL', null) })).toEqual([3, 6, 8, 9]);
    expect(run('{ getAuthor(entity: { id: 1 }) { books { id } } }').books).toEqual([{ id: 2 }]);
  });

  it.each(['[]', '[{ bookId: 2, tagId: 1 }]'])('neither unlinks nor moves a row of a join table: %s', (list) => {
    const { run } = serve();
    expect(() => run(`mutation { saveBook(entity: { id: 7, bookTags: ${list} }) { id } }`)).toThrow(
      'Delete the BookTag instead',
    );
  });

  it('creates no row under a given identifier in an operation named updateRows', () => {
    const { run, ids } = serve();
    const entities = '[{ id: 404, author: { name: "Stray" } }, { id: 1, pages: 1 }, { title: "New" }]';
    expect(run(`mutation updateRows { saveBooks(entities: ${entities}) { id } }`)).toEqual([
      null,
      { id: 1 },
      { id: 12 },
    ]);
    expect(() => run('mutation updateRows { saveBook(entity: { id: 1, author: { id: 404 } }) { id } }')).toThrow(
      'Book.author: No Author has this identifier',
    );
    expect(ids('Authors')).toEqual([0, 1, 2, 3, 4, 5]);
    expect(run('mutation saveRows { saveBook(entity: { id: 404 }) { id } }')).toEqual({ id: 404 });
  });

  it('is taken back whole, with its indexes and identifiers, if its last row fails', () => {
    const { run } = serve();
    const before = run(library);
    const entities = `[
      { id: 1, name: "Renamed", mentor: { name: "New" }, books: [{ id: 7, title: "Moved" }, { title: "New" }] },
      { id: 1, name: "Renamed again", pupils: [] },
      { id: 2, books: [{ bookTags: [{ weight: 1 }] }] }
    ]`;
    expect(() => run(`mutation { saveAuthors(entities: ${entities}) { id } }`)).toThrow(
      'Author.2.books.0.bookTags.0.tagId',
    );
    expect(run(library)).toEqual(before);
    expect(run('mutation { saveAuthor(entity: {}) { id } }')).toEqual({ id: 6 });
  });
});

describe('a delete', () => {
  it('sets foreign keys to null and takes the rows of a join table along', () => {
    const { run, ids } = serve();
    run('mutation { deleteBook(id: "1") deleteAuthor(id: "0") }');
    expect(ids('Reviews', { expression: entity('bookId', 'EQUAL', null) })).toHaveLength(3);
    expect(ids('Authors', { expression: entity('mentorId', 'EQUAL', null) })).toEqual([1, 2, 4]);
    expect(run('{ getTag(entity: { id: 1 }) { bookTags { bookId } } }').bookTags).toEqual([{ bookId: 2 }]);
  });

  it.each([
    ['deleteBookTags(ids: ["[\\"0\\",\\"0\\"]", "1,1"])', 'a JSON array of strings: bookId, tagId'],
    ['deleteBookTag(id: "[\\"1\\"]")', 'a JSON array of strings'],
    ['deleteAuthors(ids: ["0", "zero"])', 'Author.id: Expected a whole number'],
    ['deleteAuthor', 'Expected the identifier as a string'],
    ['deleteAuthors', 'Expected a list'],
  ])('refuses %s and deletes nothing', (field, message) => {
    const { run } = serve();
    const before = run(library);
    expect(() => run(`mutation { ${field} }`)).toThrow(message);
    expect(run(library)).toEqual(before);
  });
});

describe('a relation without key or inverse', () => {
  const blog = () =>
    serve([Post], {
      Label: [
        { id: 1, name: 'one' },
        { id: 2, name: 'two' },
      ],
      Post: [
        {
          uuid: 'a',
          main: { id: 1 },
          labels: [{ id: 2 }, { id: 1 }],
          comments: [{ replies: [{ text: 'deep', label: { id: 1 } }] }],
        },
        { uuid: 'b', labels: [{ id: 2 }], parent: { uuid: 'a' } },
      ],
    });
  const post =
    '{ getPost(entity: { uuid: "a" }) { main { name } labels { name } comments { replies { label { name } } } } }';

  it('is stored as links, in their order, also inside embedded models', () => {
    const { run } = blog();
    run('mutation { saveLabel(entity: { id: 1, name: "uno" }) { id } }');
    expect(run(post)).toEqual({
      main: { name: 'uno' },
      labels: [{ name: 'two' }, { name: 'uno' }],
      comments: [{ replies: [{ label: { name: 'uno' } }] }],
    });
  });

  it('can be filtered through', () => {
    const query = 'query($params: FilterSortPaginateInput) { getPosts(params: $params) { total } }';
    const total = (path: string, value: string) =>
      blog().run(query, { params: { expression: entity(path, 'EQUAL', value) } }).total;
    expect([
      total('labels.name', 'two'),
      total('parent.main.name', 'one'),
      total('comments.replies.text', 'deep'),
    ]).toEqual([2, 1, 1]);
  });

  it('is dropped with its target, and does not come back with the identifier', () => {
    const { run } = blog();
    run('mutation { deleteLabel(id: "1") saveLabel(entity: { id: 1, name: "again" }) { id } }');
    expect(run(post)).toEqual({ main: null, labels: [{ name: 'two' }], comments: [{ replies: [{ label: null }] }] });
  });

  it('serves as the inverse of a many', () => {
    const { run } = blog();
    expect(run('{ getPost(entity: { uuid: "a" }) { children { uuid } } }').children).toEqual([{ uuid: 'b' }]);
    run('mutation { savePost(entity: { uuid: "a", children: [] }) { uuid } }');
    expect(run('{ getPost(entity: { uuid: "b" }) { parent { uuid } } }').parent).toBeNull();
  });
});
