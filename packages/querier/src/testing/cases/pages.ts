import type { Model } from '@rxrepo/data';
import { fail, skip, type Case, type Context } from '../case.js';
import type { Page } from '../client.js';
import { expectEqual, expectRows, show } from '../expect.js';
import { columnsOf, isOrdered, keysOf, onesOf, valuesOf } from '../fields.js';
import type { Conditions } from '../oracle.js';
import { identitiesOf } from '../row.js';
import { Sample } from '../sample.js';
import { expectSorted } from './sorts.js';

interface Walk {
  readonly filter?: Conditions & { readonly sort?: string; readonly dir?: string };
  /** Rows per page. By default, what makes about three pages. */
  readonly size?: number;
  readonly count?: false;
  /** Whether each page is asked for in a scope of its own, which has no cursor from the page before. */
  readonly apart?: boolean;
}

/** Expects a page's length, `hasMore` and `total` to fit the number of matches. */
function expectCounts(what: string, page: Page, offset: number, size: number, matches: number): void {
  const length = Math.max(0, Math.min(size, matches - offset));
  expectEqual(`The length of ${what}`, page.result.length, length);
  expectEqual(`hasMore of ${what}`, page.hasMore, offset + size < matches);
  if (page.counted || (length && !page.hasMore)) expectEqual(`The total of ${what}`, page.total, matches);
  else if (length && (page.total < offset + length || page.total > matches)) {
    fail(`The uncounted total of ${what}: expected ${offset + length} to ${matches}, got ${page.total}.`);
  }
}

/** Reads all pages, expects them to hold each match once, and gives the identities in order. */
export async function expectPages({ server }: Context, sample: Sample, walk: Walk): Promise<string[]> {
  const { model } = sample;
  const { filter = {}, count, apart } = walk;
  const matches = identitiesOf(sample.matches(filter));
  if (matches.length < 2) skip('Too few rows match to fill two pages.');
  const size = walk.size ?? Math.ceil(matches.length / 3);
  const client = server.client();
  const seen: string[] = [];
  for (let index = 0; index * size < matches.length; index++) {
    const paged = { ...filter, page: index, size };
    const what = `${model.type}.findAll(${show(paged)})`;
    const page = await (apart ? server.client() : client).findAll(model, paged, keysOf(model), { count });
    expectCounts(what, page, index * size, size, matches.length);
    if (count === false) expectEqual(`counted of ${what} under count: false`, page.counted, false);
    seen.push(...sample.identitiesIn(page));
  }
  expectRows(`The pages of ${model.type}.findAll(${show({ ...filter, size })})`, seen, matches);
  return seen;
}

export function* pageCases(model: Model.Type): Iterable<Case> {
  const walks: Record<string, Walk> = {
    'one after the other': {},
    'each in a scope of its own': { apart: true },
    'without a count': { count: false },
  };
  for (const [name, walk] of Object.entries(walks)) {
    yield [name, async (context) => void (await expectPages(context, await Sample.of(context, model), walk))];
  }

  for (const count of [undefined, false] as const) {
    const suffix = count === false ? ', without a count' : '';
    for (const [name, index] of Object.entries({ 'that ends with the last row': 0, 'past the end': 2 })) {
      yield [
        name + suffix,
        async (context) => {
          const size = (await Sample.of(context, model)).rows.length;
          const page = await context.server.client().findAll(model, { page: index, size }, keysOf(model), { count });
          expectCounts(`${model.type}.findAll(${show({ page: index, size })})`, page, index * size, size, size);
        },
      ];
    }
  }

  const field = [...valuesOf(model), ...model.keyFields].find((each) => isOrdered(model, each));
  if (field) {
    yield [
      `sorted by ${field.name}`,
      async (context) => {
        const sample = await Sample.of(context, model);
        const whole = await expectSorted(context, sample, [{ path: field.name, dir: 'desc' }]);
        const paged = await expectPages(context, sample, { filter: { sort: field.name, dir: 'desc' } });
        const values = new Map(sample.rows.map(({ identity, data }) => [identity, data[field.name]]));
        const [actual, expected] = [paged, whole].map((list) => list.map((identity) => values.get(identity)));
        expectEqual(`${field.name} down the pages`, actual, expected);
      },
    ];
    yield [
      `filtered by ${field.name}`,
      async (context) => {
        const sample = await Sample.of(context, model);
        const where = { [field.name]: { in: sample.probes(field.name).slice(0, 3) } };
        await expectPages(context, sample, { filter: { where } });
      },
    ];
  }

  const tied =
    columnsOf(model).find(({ kind }) => kind === 'boolean' || kind === 'enum') ??
    onesOf(model).find(({ key }) => key)?.key;
  if (!tied) return;
  yield [
    `sorted by ${tied.name}, which has ties`,
    async (context) =>
      void (await expectPages(context, await Sample.of(context, model), { filter: { sort: tied.name } })),
  ];
}
