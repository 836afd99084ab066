import { it } from 'vitest';
import { models } from '../conformance/models.js';
import { external } from '../postgraphile/databases.js';
import { expectRightOnPostgraphile } from './postgraphile.js';

it.each([4, 5] as const)('the exported suite passes on PostGraphile %i', { timeout: 300_000 }, (version) =>
  expectRightOnPostgraphile(external, version, [models.Book, models.BookTag]),
);
