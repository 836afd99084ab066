import { createModels } from '../conformance/models.js';
import { rows } from '../conformance/rows.js';
import { conformance } from '../conformance/suite.js';
import { snakeCase } from '../hasura/schema.js';
import { supabaseEngine, type Setup } from './server.js';

const setups: Record<string, Setup> = {
  'its defaults': { inflect: false },
  'inflection, totalCount and 2 rows a page': { totalCount: true, maxRows: 2 },
  '2 rows a page and no totalCount': { maxRows: 2 },
};

const collections: Record<string, string> = {
  pupils: 'author',
  books: 'book',
  bookTags: 'bookTag',
  reviews: 'review',
};

for (const [name, setup] of Object.entries(setups)) {
  const spell = setup.inflect === false ? snakeCase : (field: string) => field;
  const models = createModels((_, field) => {
    const table = collections[field];
    return { name: table ? `${spell(table)}Collection` : spell(field) };
  });
  conformance(`Supabase with ${name}`, {
    models,
    lacks: ['filterThroughRelation', 'sortThroughRelation', 'notInThroughMany'],
    reset: () => supabaseEngine(Object.values(models), rows, setup),
  });
}
