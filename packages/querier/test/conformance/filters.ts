import { UnsupportedError, skip } from '@rxrepo/data';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { filtersOn } from './arbitraries.js';
import type { Feature } from './backend.js';
import { matches, type Type } from './oracle.js';
import { rows } from './rows.js';
import { idsOf, type Session } from './session.js';

type Case = [behaviour: string, type: Type, filter: object, ids: unknown[], ...needs: Feature[]];

const review = (index: number) => rows.Review[index]!.id;
const junction = (operator: string, ...operands: object[]) => ({
  expression: { conjunction: { operator, operands: operands.map((entity) => ({ entity })) } },
});
const [thick, cheap] = [
  { path: 'pages', operator: 'GREATER_THAN', value: 200 },
  { path: 'price', operator: 'LESS_THAN', value: 10 },
];

// Each case states its rows, so that the oracle is under test as well.
// prettier-ignore
const direct: Case[] = [
  ['takes id 0 as a value', 'Book', { where: { id: 0 } }, [0]],
  ['takes a foreign key of 0 as a value', 'Book', { where: { authorId: 0 } }, [0, 5]],
  ['takes false as a value', 'Book', { where: { inPrint: false } }, [0, 3, 7, 11]],
  ['tells empty text from null', 'Book', { where: { subtitle: '' } }, [0]],
  ['tells the text "null" from null', 'Book', { where: { subtitle: 'null' } }, [8]],
  ['tests for null', 'Book', { where: { pages: null } }, [5, 9]],
  ['tests for not null', 'Author', { where: { country: { ne: null } } }, [0, 1, 3, 5]],
  ['leaves nulls out of ne', 'Author', { where: { country: { ne: 'Ireland' } } }, [0, 3]],
  ['leaves nulls out of a negation', 'Author', { where: { not: { country: 'Ireland' } } }, [0, 3]],
  ['leaves nulls out of notIn', 'Author', { where: { country: { notIn: ['Ireland', 'Japan'] } } }, [0]],
  ['leaves nulls out of a negated like', 'Author', { where: { not: { country: { like: 'LAND' } } } }, [3]],
  ['matches nothing with an empty in', 'Book', { where: { id: { in: [] } } }, []],
  ['matches nothing with an empty or', 'Book', { where: { or: [] } }, []],
  ['drops only the empty or from an or', 'Book', { where: { or: [{ or: [] }, { id: 1 }] } }, [1]],
  ['compares decimals as numbers', 'Book', { where: { price: { gt: 9.5, lte: 100 } } }, [1, 3, 6, 7, 10]],
  ['ignores trailing zeros of a decimal', 'Book', { where: { price: 9.5 } }, [2, 4]],
  ['compares floats', 'Book', { where: { rating: { gte: -1.5, lt: 1 } } }, [0, 5]],
  ['tells bigints apart beyond 2^53', 'Book', { where: { copies: { gt: 9007199254740992n } } }, [3]],
  ['compares dates to the millisecond', 'Book', { where: { printedAt: new Date('2021-03-28T03:30+02:00') } }, [1]],
  ['compares dates before 1970', 'Book', { where: { printedAt: { lte: new Date(0) } } }, [0, 5]],
  ['compares days', 'Book', { where: { releasedOn: { gte: '2020-01-01', lte: '2020-02-29' } } }, [2, 3]],
  ['compares enums', 'Book', { where: { binding: { in: ['SPIRAL', 'PAPERBACK'] } } }, [0, 2, 3, 5, 8, 11]],
  ['compares UUIDs', 'Review', { where: { id: { in: [review(1), review(7)] } } }, [review(1), review(7)]],
  ['matches case exactly with eq', 'Book', { where: { title: 'blank' } }, []],
  ['matches quotes', 'Book', { where: { subtitle: 'It\'s a "draft"' } }, [5]],
  ['keeps text that looks like code as text', 'Book', { where: { title: "'); drop table book; --", subtitle: { contains: '} mutation { $x' } } }, [11]],
  ['matches non-Latin letters', 'Book', { where: { or: [{ title: '月の図書館' }, { title: { contains: 'сад' } }] } }, [6, 7]],
  ['reads like without case or anchors', 'Book', { where: { title: { like: 'wOOl' } } }, [1, 2, 10]],
  ['reads % in like as any run', 'Book', { where: { title: { like: '100%l' } } }, [1, 2]],
  ['reads _ in like as one character', 'Book', { where: { or: [{ title: { like: 'e_c' } }, { title: { like: '月_図' } }] } }, [3, 4, 7, 10]],
  ['reads an escaped % in like', 'Book', { where: { title: { like: '100\\%' } } }, [1]],
  ['reads an escaped _ in like', 'Book', { where: { title: { like: 'e\\_c' } } }, [3]],
  ['reads an escaped backslash in like', 'Book', { where: { title: { like: ':\\\\t' } } }, [5]],
  ['reads no regular expression in like', 'Book', { where: { title: { like: '[fleece]*' } } }, [10]],
  ['takes % literally in contains', 'Book', { where: { title: { contains: '0%' } } }, [1]],
  ['takes _ literally in contains', 'Book', { where: { title: { contains: '_' } } }, [3]],
  ['takes a backslash literally in contains', 'Book', { where: { title: { contains: 'p\\' } } }, [5]],
  ['searches every string field', 'Book', { search: 'NOT' }, [0, 3]],
  ['searches literally', 'Book', { search: '%_' }, [10]],
  ['searches beside a UUID key', 'Review', { search: '00' }, [review(1)]],
  ['combines search, where and expression', 'Book', { search: 'wool', where: { authorId: 1 }, expression: { entity: thick } }, [1]],
  ['reads AND', 'Book', junction('AND', thick, cheap), [4]],
  ['reads OR', 'Book', junction('OR', thick, cheap), [0, 1, 2, 3, 4, 7, 8, 10, 11]],
  ['reads AND_NOT', 'Book', junction('AND_NOT', thick, cheap), [6]],
  ['reads OR_NOT', 'Book', junction('OR_NOT', thick, cheap), [0, 1, 2, 3, 6, 7, 8, 10, 11]],
  ['matches parts of a composite key', 'BookTag', { where: { or: [{ bookId: 1, tagId: 10 }, { bookId: 11, tagId: 0 }, { bookId: 2, tagId: 2 }] } }, ['1/10', '11/0']],
  ['negates pairs of which one value is null', 'BookTag', { where: { not: { or: [{ tagId: 2, weight: 3 }, { tagId: 1, weight: 5 }] } } }, ['0/0', '1/10', '3/0', '6/10', '7/2', '11/0']],
];

// prettier-ignore
const related: Case[] = [
  ['follows a one', 'Book', { where: { 'author.name': "O'Marrow" } }, [1, 2]],
  ['follows a one to row 0', 'Author', { where: { 'mentor.name': 'Zero Quill' } }, [1, 2]],
  ['follows a self-relation twice', 'Author', { where: { 'mentor.mentor.country': 'Ireland' } }, [5]],
  ['reads a field behind a missing one as null', 'Book', { where: { 'author.country': null } }, [3, 4, 6, 8, 9, 10, 11]],
  ['leaves a missing one out of a negation', 'Book', { where: { not: { 'author.country': 'Ireland' } } }, [0, 5, 7]],
  ['reads a many as "some"', 'Author', { where: { 'books.pages': { gt: 300 } } }, [1, 3, 4]],
  ['reads ne through a many as "some differs"', 'Author', { where: { 'books.pages': { ne: 412 } } }, [0, 1, 2, 4]],
  ['reads a negated many as "none"', 'Author', { where: { not: { 'books.pages': { gt: 300 } } } }, [0, 2, 5]],
  ['needs a member to find null in a many', 'Author', { where: { 'books.pages': null } }, [0]],
  ['finds no member behind a missing one', 'Author', { where: { not: { 'mentor.books.pages': 0 } } }, [0, 3, 4, 5]],
  ['crosses a join table', 'Book', { where: { 'bookTags.tag.label': 'ποίηση' } }, [1, 6]],
  ['counts a row once however many members match', 'Book', { where: { 'bookTags.tagId': { in: [1, 2, 10] } } }, [1, 2, 6, 7]],
  ['reads notIn through a many', 'Book', { where: { 'bookTags.tagId': { notIn: [0, 1, 2] } } }, [1, 6], 'notInThroughMany'],
];

export function filters(session: Session) {
  const find = (type: Type, filter: object) => (session.models[type] as any).findAll(filter, undefined, session.here);
  const cases = [...direct, ...related.map((entry): Case => [...entry, 'filterThroughRelation'])];

  for (const [behaviour, type, filter, ids, ...needs] of cases) {
    const refused = needs.some((feature) => session.lacks(feature));
    it(refused ? `refuses the filter that ${behaviour}` : behaviour, async () => {
      expect(idsOf(matches(type, filter))).toEqual(ids);
      if (refused) return expect(find(type, filter)).rejects.toThrow(UnsupportedError);
      const { result, total } = await find(type, filter);
      expect({ ids: idsOf(result), total }).toEqual({ ids, total: ids.length });
    });
  }

  it('drops a skipped condition and keeps the others', async () => {
    expect(idsOf((await find('Book', { where: { title: skip, authorId: 1 } })).result)).toEqual([1, 2]);
  });

  it('takes a list of a thousand values', async () => {
    const ids = Array.from({ length: 1000 }, (_, index) => index + 10);
    expect(idsOf((await find('Book', { where: { id: { in: ids } } })).result)).toEqual([10, 11]);
  });

  it.each(Object.keys(rows) as Type[])(
    'agrees with the oracle on random filters of %s',
    { timeout: 120_000 },
    async (type) => {
      const samples = fc.sample(
        filtersOn(type, (feature) => session.lacks(feature)),
        { seed: 7, numRuns: 80 },
      );
      let telling = 0;
      for (const filter of samples) {
        const ids = idsOf(matches(type, filter))!;
        const { result, total } = await find(type, filter);
        expect({ ids: idsOf(result), total }, fc.stringify(filter)).toEqual({ ids, total: ids.length });
        if (ids.length && ids.length < rows[type].length) telling++;
      }
      expect(telling, 'filters that match some rows but not all').toBeGreaterThan(20);
    },
  );
}
