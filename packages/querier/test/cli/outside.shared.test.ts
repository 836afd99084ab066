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
  github: [],
  graphqlzero: [],
  'keystone-blog': [],
  'nestjs-prisma': [],
  'pothos-prisma': [],
  saleor: [],
  spectrum: [],
  'strawberry-django': [],
};

const names = readdirSync(folder).flatMap((file) => /^(.*)\.graphql$/.exec(file)?.[1] ?? []);

describe('a public schema of no known convention', { timeout: 600_000 }, () => {
  it.each(names)('%s gives a file that compiles, and whose every operation is valid', async (name) => {
    const sdl = readFileSync(join(folder, `${name}.graphql`), 'utf8');
    const { project, exports, stdout } = await pulled(sdl);
    expect(stdout.split('\n').length).toBeLessThan(20);
    const { abilities, operations } = exercise(
      buildSchema(sdl, { assumeValid: true }),
      exports.models,
      exports.dialect,
    );
    const all = Object.values(abilities);
    const having = (['list', 'find', 'create', 'update', 'delete'] as const).map(
      (key) => all.filter((one) => one[key]).length,
    );
    expect(project.compile('models.ts')).toEqual([]);
    expect([all.length, ...having, operations]).toEqual(figures[name]);
  });
});
