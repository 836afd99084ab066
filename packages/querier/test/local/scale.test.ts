import { beforeAll, describe, expect, it } from 'vitest';
import { models } from '../conformance/models.js';
import { entity, junction, serve } from './serve.js';

const range = <Item>(length: number, item: (index: number) => Item) =>
  Array.from({ length }, (_, index) => item(index));

// A scan for each row would take billions of steps in each of these, far beyond the time that a test has.
describe('100,000 rows', () => {
  let server: ReturnType<typeof serve>;
  const total = (plural: string, expression: object) =>
    server.run(`query($params: FilterSortPaginateInput) { get${plural}(params: $params) { total } }`, {
      params: { expression },
    }).total;

  beforeAll(() => {
    server = serve([models.Book], {
      Author: range(20_000, (id) => ({ id })),
      Book: range(100_000, (id) => ({ id, pages: id, authorId: id % 20_000 })),
      BookTag: range(100_000, (bookId) => ({ bookId, tagId: bookId % 2 })),
      Tag: [{ id: 0 }, { id: 1 }],
    });
  });

  it('are joined both ways', () => {
    const { result } = server.run('{ getAuthors { result { id books { author { id } } } } }');
    expect(result.filter(({ id, books }: any) => books.length === 5 && books[4].author.id === id)).toHaveLength(20_000);
  });

  it('are filtered through a list that half of them share', () => {
    expect(total('BookTags', entity('tag.bookTags.book.pages', 'EQUAL', '99999'))).toBe(50_000);
  });

  it('are filtered by thousands of values, or pairs of them', () => {
    const values = (path: string, operator: string) =>
      range(20_000, (index) => entity(path, operator, String(index * 2)));
    expect(total('Books', junction('OR', values('pages', 'EQUAL')))).toBe(20_000);
    expect(total('Books', junction('AND', values('pages', 'NOT_EQUAL')))).toBe(80_000);
    expect(total('Authors', junction('AND_NOT', values('books.pages', 'EQUAL')))).toBe(10_000);
    const pairs = range(10_000, (id) =>
      junction('AND', [entity('bookId', 'EQUAL', String(id)), entity('tagId', 'EQUAL', '1')]),
    );
    expect(total('BookTags', junction('OR', pairs))).toBe(5000);
  });

  it('take a save and a delete of 10,000', () => {
    const entities = range(10_000, (id) => ({ books: [{ id }] }));
    const saved = server.run(
      'mutation($entities: [AuthorInput]) { saveAuthors(entities: $entities) { books { id } } }',
      { entities },
    );
    expect(saved).toEqual(entities);
    expect(server.run('mutation($ids: [String]) { deleteBooks(ids: $ids) }', { ids: range(10_000, String) })).toBe(
      true,
    );
    expect(total('BookTags', junction('AND', []))).toBe(90_000);
  });
});
