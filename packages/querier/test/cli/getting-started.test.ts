import { readFileSync } from 'node:fs';
import { createSchema, createYoga } from 'graphql-yoga';
import { expect, it } from 'vitest';
import { Project, listen } from './project.js';

const guide = readFileSync(new URL('../../../../docs/getting-started.md', import.meta.url), 'utf8');
const block = (fence: string) => new RegExp(`\`\`\`${fence}\\n([^]*?)\`\`\``).exec(guide)![1]!;

it("leads from the guide's hand-written server to its query, filter and save", async () => {
  const artists = [{ id: '1', name: 'Queen' }];
  const albums = [{ id: '1', title: 'Jazz', year: 1978, artistId: '1' }];
  const album = (_: unknown, { id }: any) => albums.find((row) => row.id === id);
  const resolvers = {
    Query: {
      albums: (_: unknown, { artistId, limit = 20, offset = 0 }: any) =>
        albums.filter((row) => !artistId || row.artistId === artistId).slice(offset, offset + limit),
      album,
      artists: () => artists,
    },
    Album: { artist: ({ artistId }: any) => artists.find(({ id }) => id === artistId) },
    Mutation: {
      updateAlbum: (_: unknown, args: any) => Object.assign(album(_, args)!, args.input),
      publishAlbum: album,
    },
  };
  const schema = createSchema({ typeDefs: block('graphql'), resolvers });
  const url = await listen(createYoga({ schema, logging: false }).requestListener);
  const more = `
    import { publishAlbum } from './models.js';
    for (const id of ['1', '2']) console.log((await Album.findAll({ where: { 'artist.id': id } })).total);
    console.log((await publishAlbum({ id: '1' })) === album);`;
  const project = new Project({ 'main.ts': block('ts no-run').replace('http://localhost:5000/graphql', url) + more });
  await project.pull(url);
  await project.expectCheckToPass(url);
  expect(project.compile('main.ts')).toEqual([]);
  expect(await project.node('main.js')).toEqual({
    status: 0,
    stdout: '1 albums\nJazz by Queen\n1\n0\ntrue\n',
    stderr: '',
  });
  expect(albums).toEqual([{ id: '1', title: 'Innuendo', year: 1978, artistId: '1' }]);
});
