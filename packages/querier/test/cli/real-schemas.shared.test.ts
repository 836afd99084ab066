import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Scope } from '@rxrepo/data';
import { buildClientSchema, buildSchema } from 'graphql';
import { describe, expect, it } from 'vitest';
import { hasuraEngine } from '../hasura/server.js';
import { supabaseEngine } from '../supabase/server.js';
import { Project, keysOf, linksOf } from './project.js';

const shared = process.env.RXREPO_SHARED ?? fileURLToPath(new URL('../../../../../shared', import.meta.url));

async function pullAndCheck(name: string) {
  const path = join(shared, 'data/schemas', name);
  const project = new Project();
  const pulled = await project.pull(path);
  expect(project.compile('models.ts')).toEqual([]);
  await project.expectCheckToPass(path);
  return { ...pulled, source: readFileSync(path, 'utf8') };
}

/** Reads every field and relation of every model. The engine validates each operation against the schema. */
async function readEverything(models: any[], scope: Scope) {
  for (const model of models) {
    const graph = [...model.fields.values()].map(({ name, target }) => (target ? { [name]: keysOf(target) } : name));
    const { result, total } = await model.findAll({ sort: keysOf(model)[0], size: 5 }, graph, { scope });
    expect(result).toHaveLength(total);
  }
}

describe('models pulled from a real schema', { timeout: 120_000 }, () => {
  it('work on that of Hasura for Chinook', async () => {
    const { exports, text, source } = await pullAndCheck('hasura-v2-chinook.graphql');
    const { Album, Artist, Customer, Employee, PlaylistTrack, models, dialect } = exports;
    expect(models).toHaveLength(11);
    expect(text).toContain('export const dialect = hasura();');
    expect(text).toContain(`albumId: t.int({ name: 'AlbumId', generated: true }),`);
    expect(text).toContain(`unitPrice: t.decimal({ name: 'UnitPrice', scalar: 'numeric' }),`);
    expect(keysOf(PlaylistTrack)).toEqual(['playlistId', 'trackId']);
    expect(linksOf(Album)).toEqual({ artist: 'artistId', tracks: 'album' });
    expect(linksOf(Employee)).toEqual({ customers: 'employee', employee: null, employees: 'employee' });
    expect(linksOf(Customer)).toEqual({ employee: null, invoices: 'customer' });

    const engine = Object.assign(hasuraEngine(models, {}, { schema: buildSchema(source) }), { dialect });
    const scope = new Scope({ queriers: [engine] });
    const album = await new Album({ title: 'Jazz', artist: new Artist({ name: 'Queen' }) }).save(undefined, { scope });
    album.title = 'Innuendo';
    await album.save();
    const fresh = { scope: new Scope({ queriers: [engine] }) };
    expect((await Album.findAll({ where: { 'artist.name': 'Queen' } }, ['title'], fresh)).result[0].title).toBe(
      'Innuendo',
    );
    await readEverything(models, scope);
    await album.delete();
    expect(await Album.findOne({ title: 'Innuendo' }, undefined, fresh)).toBeNull();
  });

  it('work on that of pg_graphql', async () => {
    const { exports, text, source } = await pullAndCheck('pg_graphql-introspection.json');
    const { Account, Blog, BlogPost, models, dialect } = exports;
    expect(models.map(keysOf)).toEqual([['id'], ['id'], ['id'], ['id']]);
    expect(text).toContain(`supabase({ names: { Account: { totalCount: 'totalCount' } } });`);
    expect(BlogPost.fields.get('status').values).toEqual(['PENDING', 'RELEASED']);
    expect(linksOf(Blog)).toEqual({ owner: 'ownerId', personAuthor: null, blogPosts: 'blog' });
    expect(linksOf(Account)).toEqual({ blogs: 'owner' });

    const engine = Object.assign(supabaseEngine(models, {}, { schema: buildClientSchema(JSON.parse(source).data) }), {
      dialect,
    });
    const scope = new Scope({ queriers: [engine] });
    await readEverything(models, scope);
    const values = { email: 'a@example.com', encryptedPassword: 'x', createdAt: new Date(0), updatedAt: new Date(0) };
    const account = await new Account(values).save(undefined, { scope });
    account.email = 'b@example.com';
    await account.save();
    const fresh = { scope: new Scope({ queriers: [engine] }) };
    expect((await Account.findOne({ id: account.id }, undefined, fresh)).email).toBe('b@example.com');
    await account.delete();
    expect((await Account.findAll({}, undefined, fresh)).total).toBe(0);
  });
});
