import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { buildSchema } from 'graphql';
import { describe, expect, it } from 'vitest';
import { exercise, pulled } from './pulled.js';

const shared = process.env.RXREPO_SHARED ?? fileURLToPath(new URL('../../../../../shared', import.meta.url));
const folder = join(shared, 'data/schemas/outside');

/** The figures of docs/cli.md: models, and those of them with a list, a find, a create, an update and a delete. */
const figures: Record<string, number[]> = {
  github: [104, 4, 103, 16, 17, 23],
  graphqlzero: [6, 6, 6, 6, 6, 6],
  'keystone-blog': [3, 3, 3, 3, 3, 3],
  'nestjs-prisma': [2, 0, 0, 1, 0, 0],
  'pothos-prisma': [3, 1, 1, 2, 2, 0],
  saleor: [71, 31, 34, 21, 30, 32],
  spectrum: [12, 1, 8, 0, 2, 4],
  'strawberry-django': [10, 8, 10, 4, 2, 1],
};

const names = readdirSync(folder).flatMap((file) => /^(.*)\.graphql$/.exec(file)?.[1] ?? []);

describe('a public schema of no known convention', { timeout: 600_000 }, () => {
  it.each(names)('%s gives a file that compiles, and whose every operation is valid', async (name) => {
    const sdl = readFileSync(join(folder, `${name}.graphql`), 'utf8');
    const { project, exports, stdout } = await pulled(sdl);
    expect(stdout.split('\n').length).toBeLessThan(20);
    const { abilities } = exercise(buildSchema(sdl, { assumeValid: true }), exports.models, exports.dialect);
    const all = Object.values(abilities);
    const having = (['list', 'find', 'create', 'update', 'delete'] as const).map(
      (key) => all.filter((one) => one[key]).length,
    );
    expect(project.compile('models.ts')).toEqual([]);
    expect([all.length, ...having]).toEqual(figures[name]);
  });
});
