/**
 * The rows that every conformance test starts from, under the models' field names and with wire values. Each row has
 * every column, and comes after the rows that it points to.
 */
// prettier-ignore
export const rows = {
  Author: [
    { id: 0, name: 'Zero Quill', country: 'Iceland', mentorId: null },
    { id: 1, name: "O'Marrow", country: 'Ireland', mentorId: 0 },
    { id: 2, name: 'Вера Лист', country: null, mentorId: 0 },
    { id: 3, name: '青木 文', country: 'Japan', mentorId: 1 },
    { id: 4, name: 'The "Owl" Collective', country: null, mentorId: null },
    { id: 5, name: 'Unread Fern', country: 'Ireland', mentorId: 3 },
  ],
  Book: [
    { id: 0, title: 'Nothing at All', subtitle: '', pages: 0, rating: 0, inPrint: false, price: '0.00', copies: '0', printedAt: '1970-01-01T00:00:00.000+00:00', releasedOn: '1970-01-01', binding: 'SPIRAL', extra: {}, keywords: [], authorId: 0 },
    { id: 1, title: '100% Wool', subtitle: 'A knitting mystery', pages: 320, rating: 4.5, inPrint: true, price: '19.99', copies: '12000', printedAt: '2021-03-28T01:30:00.000+00:00', releasedOn: '2021-03-28', binding: 'HARDBACK', extra: { edition: 2, awards: ['bronze'], signed: null }, keywords: ['wool', 'crime'], authorId: 1 },
    { id: 2, title: '100 Wools', subtitle: null, pages: 96, rating: 3.25, inPrint: true, price: '9.50', copies: '900', printedAt: '2019-12-31T23:59:59.999+00:00', releasedOn: '2020-01-01', binding: 'PAPERBACK', extra: [1, 'two', { three: true }], keywords: ['wool'], authorId: 1 },
    { id: 3, title: 'snake_case', subtitle: 'Notes on naming', pages: 210, rating: null, inPrint: false, price: '100.00', copies: '9007199254740993', printedAt: '2020-01-01T00:00:00.000+00:00', releasedOn: '2020-02-29', binding: 'PAPERBACK', extra: null, keywords: ['a,b', 'say "hi"', 'back\\slash'], authorId: 2 },
    { id: 4, title: 'snakeXcase', subtitle: null, pages: 210, rating: 4.5, inPrint: null, price: '9.50', copies: '9007199254740992', printedAt: null, releasedOn: null, binding: null, extra: null, keywords: null, authorId: 2 },
    { id: 5, title: 'C:\\temp\\novel', subtitle: `It's a "draft"`, pages: null, rating: -1.5, inPrint: true, price: null, copies: '-5', printedAt: '1965-07-04T12:00:00.000+00:00', releasedOn: '1965-07-04', binding: 'SPIRAL', extra: { path: 'C:\\temp' }, keywords: null, authorId: 0 },
    { id: 6, title: 'Зимний сад', subtitle: 'Повесть', pages: 144, rating: 5, inPrint: true, price: '12.30', copies: null, printedAt: '2023-10-29T01:30:00.500+00:00', releasedOn: '2023-10-29', binding: 'HARDBACK', extra: null, keywords: ['сад'], authorId: 2 },
    { id: 7, title: '月の図書館', subtitle: null, pages: 412, rating: 3.25, inPrint: false, price: '24.00', copies: '70', printedAt: '2024-02-29T18:45:10.000+00:00', releasedOn: '2024-02-29', binding: null, extra: { '題': '月' }, keywords: ['月'], authorId: 3 },
    { id: 8, title: 'Anonymous Letters', subtitle: 'null', pages: 55, rating: null, inPrint: null, price: '2.05', copies: '3', printedAt: null, releasedOn: '1999-12-31', binding: 'PAPERBACK', extra: null, keywords: null, authorId: null },
    { id: 9, title: 'Blank', subtitle: null, pages: null, rating: null, inPrint: null, price: null, copies: null, printedAt: null, releasedOn: null, binding: null, extra: null, keywords: null, authorId: null },
    { id: 10, title: 'WOOL (a.k.a. [fleece]*)', subtitle: '50%_off', pages: 1000, rating: 2, inPrint: true, price: '19.99', copies: '12000', printedAt: '2021-03-28T01:30:00.001+00:00', releasedOn: '2021-03-29', binding: 'HARDBACK', extra: null, keywords: ['wool', 'wool'], authorId: 4 },
    { id: 11, title: "'); drop table book; --", subtitle: '} mutation { $x }', pages: 7, rating: 1, inPrint: false, price: '0.10', copies: '1', printedAt: '2000-01-01T00:00:00.000+00:00', releasedOn: '2000-01-01', binding: 'SPIRAL', extra: null, keywords: null, authorId: 4 },
  ],
  Tag: [
    { id: 0, label: 'unsorted' },
    { id: 1, label: 'craft' },
    { id: 2, label: 'fiction' },
    { id: 10, label: 'ποίηση' },
    { id: 11, label: 'unused' },
  ],
  BookTag: [
    { bookId: 0, tagId: 0, weight: 0 },
    { bookId: 1, tagId: 1, weight: 5 },
    { bookId: 1, tagId: 2, weight: null },
    { bookId: 1, tagId: 10, weight: 2 },
    { bookId: 2, tagId: 1, weight: 5 },
    { bookId: 3, tagId: 0, weight: 1 },
    { bookId: 6, tagId: 2, weight: 3 },
    { bookId: 6, tagId: 10, weight: null },
    { bookId: 7, tagId: 2, weight: 4 },
    { bookId: 11, tagId: 0, weight: 2 },
  ],
  Review: [
    { id: '0a000000-0000-4000-8000-000000000000', body: 'Says nothing, and well', stars: 0, bookId: 0 },
    { id: '1b000000-0000-4000-8000-000000000001', body: '100% gripping', stars: 5, bookId: 1 },
    { id: '2c000000-0000-4000-8000-000000000002', body: null, stars: 3, bookId: 1 },
    { id: '7d000000-0000-4000-8000-000000000003', body: 'Too "woolly"', stars: 2, bookId: 2 },
    { id: '8e000000-0000-4000-8000-000000000004', body: 'Прекрасно', stars: 5, bookId: 6 },
    { id: '9f000000-0000-4000-8000-000000000005', body: 'No stars from me', stars: null, bookId: 6 },
    { id: 'c0000000-0000-4000-8000-000000000006', body: 'Which book was it?', stars: 1, bookId: null },
    { id: 'f1000000-0000-4000-8000-000000000007', body: 'under_rated', stars: 4, bookId: 3 },
  ],
};
