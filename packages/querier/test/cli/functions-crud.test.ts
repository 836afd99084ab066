import { QuerierError } from '@rxrepo/data';
import { describe, expect, it } from 'vitest';
import { functionsOf, pullAndServe } from './functions-server.js';

describe('functions pulled from a server of no convention', { timeout: 120_000 }, () => {
  const albums = [1, 2, 3, 4, 5].map((id) => ({ __typename: 'Album', id, title: `No. ${id}` }));
  const problem = { field: 'title', message: 'Too short.' };

  it('fail on errors that come as data, and are not cut at a page', async () => {
    const sdl = `
      type Album { id: Int! title: String }
      type Problem { field: String message: String! }
      type NotFoundError { message: String! }
      type Success { data: Album }
      union PlayResult = Success | NotFoundError
      type RatePayload { album: Album errors: [Problem!]! }
      type SplitPayload { left: Album right: Album userErrors: [Problem!]! }
      type WrapPayload { outcome: PlayResult }
      type ResetPayload { errors: [String!] }
      type PageInfo { hasNextPage: Boolean! endCursor: String }
      type AlbumConnection { nodes: [Album!]! pageInfo: PageInfo! }
      type Word { text: String }
      type WordConnection { nodes: [Word!]! pageInfo: PageInfo! }
      type Query {
        albums: [Album!]!
        album(id: Int!): Album
        similar(to: Int!, first: Int, after: String): AlbumConnection!
        charts(year: Int!, limit: Int = 2, offset: Int): [Album!]!
        words(first: Int, after: String): WordConnection!
        play(track: Int!): Int
      }
      type Mutation {
        play(track: Int!): PlayResult
        rate(stars: Int!): RatePayload
        split(at: Int!): SplitPayload
        wrap(track: Int!): WrapPayload
        reset(hard: Boolean!): ResetPayload
      }`;
    const play = ({ track }: any) =>
      track ? { __typename: 'Success', data: albums[0] } : { __typename: 'NotFoundError', message: 'No such track.' };
    const { project, call } = await pullAndServe(sdl, {
      similar({ after = 0 }) {
        const end = Number(after) + 2;
        return { nodes: albums.slice(Number(after), end), pageInfo: { hasNextPage: end < 5, endCursor: end } };
      },
      charts: ({ limit, offset = 0 }: any) => albums.slice(offset, offset + Math.min(limit, 2)),
      words: { nodes: [{ text: 'a' }], pageInfo: { hasNextPage: true, endCursor: 'a' } },
      play,
      rate: ({ stars }: any) => (stars ? { album: albums[0], errors: [] } : { errors: [problem] }),
      split: ({ at }: any) => ({ left: albums[0], right: albums[1], userErrors: at ? [] : [problem] }),
      wrap: (args: object) => ({ outcome: play(args) }),
      reset: ({ hard }: any) => ({ errors: hard ? ['Not allowed.'] : null }),
    });
    expect(project.compile('models.ts')).toEqual([]);
    await project.expectCheckToPass('schema.graphql');

    const [first, second] = await call('similar', { to: 1 });
    expect(await call('similar', { to: 1 })).toHaveLength(5);
    expect(await call('charts', { year: 1978 })).toHaveLength(5);
    expect(await call('charts', { year: 1978, limit: 1 })).toEqual([first]);
    expect(await call('words')).toEqual({ nodes: [{ text: 'a' }], pageInfo: { hasNextPage: true, endCursor: 'a' } });
    expect(await call('playMutation', { track: 1 })).toBe(first);
    expect(await call('wrap', { track: 1 })).toBe(first);
    expect(await call('rate', { stars: 5 })).toBe(first);
    expect(await call('split', { at: 1 })).toEqual({ left: first, right: second });
    await call('reset', { hard: false });
    const refusals = [
      ['playMutation', { track: 0 }, 'No such track.'],
      ['wrap', { track: 0 }, 'No such track.'],
      ['rate', { stars: 0 }, 'Too short.'],
      ['split', { at: 0 }, 'Too short.'],
      ['reset', { hard: true }, 'Not allowed.'],
    ] as const;
    for (const [name, args, message] of refusals) {
      const error = await call(name, args).catch((thrown: unknown) => thrown);
      expect(error, name).toBeInstanceOf(QuerierError);
      expect(error.errors, name).toMatchObject([{ message }]);
    }
  });

  it('take a table that is named like an error for a result, and a Date as the tables do', async () => {
    const sdl = `scalar Date
      type Problem { id: Int! createdAt: Date }
      type Hit { id: Int }
      type Miss { id: Int }
      union Found = Hit | Miss
      type FoundConnection { nodes: [Found] }
      type ReportPayload { problem: Problem }
      type SortPayload { problems(first: Int): [Problem] hits(first: Int): [Hit] }
      type Query { problems: [Problem!]! problem(id: Int!): Problem now(zone: String): Date find(text: String!): FoundConnection }
      type Mutation { escalate(text: String!): ReportPayload shuffle(seed: Int!): SortPayload }`;
    const { exports, stdout, call } = await pullAndServe(sdl, {
      now: '2000-01-01T12:00:00Z',
      escalate: { problem: { id: 1 } },
      shuffle: {},
    });
    expect(await call('escalate', { text: 'a' })).toBeInstanceOf(exports.Problem);
    expect(await call('now')).toEqual(new Date('2000-01-01T12:00:00Z'));
    expect(await call('shuffle', { seed: 1 })).toBe('SortPayload');
    expect(stdout).toMatch(/shuffle: its result has only fields that are paged/);
    expect(stdout).toMatch(/find: gives a union/);
  });

  it('make a file although there is no table', async () => {
    const sdl = 'type Query { greet(name: String!): String! } type Mutation { _: Boolean }';
    const { project, exports, call } = await pullAndServe(sdl, { greet: ({ name }: any) => `Hello, ${name}` });
    expect(functionsOf(exports)).toEqual(['greet']);
    expect(await call('greet', { name: 'Ann' })).toBe('Hello, Ann');
    expect(project.compile('models.ts')).toEqual([]);
    const { stdout } = await project.rxrepo('check', 'models.ts', 'schema.graphql');
    expect(stdout).toBe('No mismatches in 0 models and 1 function.\n');
  });
});
