import { defineModel, t, type Scope } from '@rxrepo/data';
import { LocalQuerier } from '@rxrepo/querier/local';
import { describe, expect, it } from 'vitest';
import { Backend, stageOn } from './backend.js';
import { drain } from './link.js';
import { ids, pass, record, start } from './stage.js';

type Options = { scope: Scope; optimistic?: boolean };

/** Teams in leagues, and players in teams. With `keyed`, a player also has the foreign key as a field. */
function modelsFor(keyed: boolean): Record<'League' | 'Team' | 'Player', any> {
  const League = defineModel('League', { id: t.int() });
  const Team: any = defineModel('Team', {
    id: t.int(),
    name: t.string(),
    league: t.one(() => League),
    players: t.many(() => Player, { inverse: 'team' }),
  });
  const Player: any = defineModel('Player', {
    id: t.int(),
    rank: t.int(),
    ...(keyed && { teamId: t.int() }),
    team: t.one(() => Team, keyed ? { key: 'teamId' } : {}),
  });
  return { League, Team, Player };
}

const teamIds = Array.from({ length: 10 }, (_, index) => index + 1);
const childless = 99;

describe.each([
  { link: 'with a foreign key', keyed: true, optimistic: false },
  { link: 'with a foreign key', keyed: true, optimistic: true },
  { link: 'without a foreign key', keyed: false, optimistic: false },
  { link: 'without a foreign key', keyed: false, optimistic: true },
])('lists that filter by the identifier of a one $link (optimistic: $optimistic)', ({ keyed, optimistic }) => {
  const { League, Team, Player } = modelsFor(keyed);
  const graph = ['rank', { team: ['id'] }];

  /** Team 3 has players 31 to 35, in the order of their ranks, and so on. Only team 3 is in league 1. */
  const data = {
    League: [{ id: 1 }, { id: 2 }],
    Team: [...teamIds, childless].map((id) => ({ id, league: { id: id === 3 ? 1 : 2 } })),
    Player: teamIds.flatMap((id) =>
      [1, 2, 3, 4, 5].map((place) => ({ id: id * 10 + place, rank: place * 10, team: { id } })),
    ),
  };

  const update = (id: number, shape: (options: Options) => object) => (options: Options) =>
    Object.assign(Player.peek(id, options), shape(options)).save(undefined, options);

  /** Writes, each with the number of lists that it can change. */
  const writes: [string, number, (options: Options) => PromiseLike<unknown>][] = [
    ['reordering a row', 1, update(35, () => ({ rank: 5 }))],
    ['moving a row to another parent', 2, update(31, (options) => ({ team: Team.peek(4, options) }))],
    ['unlinking a row', 1, update(31, () => ({ team: null }))],
    [
      "moving a row through its new parent's many",
      2,
      (options) => {
        const team = Team.peek(4, options);
        team.players.push(Player.peek(31, options));
        return team.save(undefined, options);
      },
    ],
    ['a create', 1, (options) => new Player({ rank: 5, team: Team.peek(3, options) }).save(undefined, options)],
    ['deleting a row', 1, (options) => Player.deleteOne(31, options)],
    ['creating a parent', 0, (options) => new Team({ id: 50, league: { id: 2 } }).save(undefined, options)],
    ['deleting a childless parent', 0, (options) => Team.deleteOne(childless, options)],
    ['deleting a parent with children', 1, (options) => Team.deleteOne(3, options)],
    ["deleting a parent's parent", 1, (options) => League.deleteOne(1, options)],
  ];

  describe.each([
    ['whole', undefined],
    ['paged', 3],
  ])('and are %s', (_, size) => {
    it.each(writes)('%s refetches none that it cannot change', async (_, most, write) => {
      const { link, options, other } = stageOn(new LocalQuerier([Player], { data }));
      const open = (within: object) =>
        teamIds.map((id) =>
          record<any>(Player.watchAll({ where: { 'team.id': id }, sort: 'rank', size }, graph, within)),
        );
      const held = await Team.findAll({}, [{ league: ['id'] }, { players: graph }], options);
      const lists = open(options);
      await pass(10);
      link.calls = [];
      await write({ ...options, optimistic });
      const fresh = open(other);
      await pass();
      const shown = ({ last }: { last: any }) => [last.total, ids(last)];
      expect([lists.map(shown), held.total]).toEqual([fresh.map(shown), 11]);
      expect(link.queries.length).toBeLessThanOrEqual(most);
    });
  });

  it('follow the delete of a parent although they do not select the link', async () => {
    const { options, watch } = stageOn(new LocalQuerier([Player], { data }));
    const list = await watch<any>(Player.watchAll({ where: { 'team.id': { in: [3, 4] } } }, ['rank'], options));
    const first = await watch<any>(Player.watchOne({ team: { id: 3 } }, ['rank'], options));
    await Team.deleteOne(3, { ...options, optimistic });
    await pass();
    expect([ids(list.last), first.last.result]).toEqual([[41, 42, 43, 44, 45], null]);
  });
});

describe('a list by a link', () => {
  const Club: any = defineModel('Club', { id: t.string() });
  const Fan: any = defineModel('Fan', { id: t.int(), clubId: t.string(), club: t.one(() => Club, { key: 'clubId' }) });
  const data = { Club: [{ id: 'ajax' }], Fan: [1, 2].map((id) => ({ id, clubId: 'ajax' })) };

  it('gains the rows that pointed to a parent before it was created', async () => {
    const server = new Backend([Fan], data);
    const { options, watch } = stageOn(server);
    const list = await watch<any>(Fan.watchAll({ where: { 'club.id': 'psv' } }, ['id'], options));
    // Without a constraint, a row can name its parent early. The server shows that only once the parent exists.
    server.trigger = async () => {
      const direct = server.direct();
      await new Club({ id: 'psv' }).save(undefined, direct);
      await new Fan({ id: 3, clubId: 'psv' }).save(undefined, direct);
    };
    await new Club({ id: 'psv' }).save(undefined, options);
    await pass();
    expect(ids(list.last)).toEqual([3]);
  });

  it.each([
    ['clubId', 'AJAX'],
    ['club.id', 'AJAX'],
    ['club.id', '{aj-ax}'],
  ])('follows a delete where its %s is spelled %s', async (path, spelling) => {
    const server = new Backend([Fan], data);
    const commit = server.commit.bind(server);
    // Such as a collation that ignores case, or a UUID column
    server.commit = (operation, variables) =>
      commit(operation, JSON.parse(JSON.stringify(variables ?? {}).replaceAll(spelling, 'ajax')));
    const { options, watch } = stageOn(server);
    const list = await watch<any>(Fan.watchAll({ where: { [path]: spelling } }, ['clubId'], options));
    expect(ids(list.last)).toEqual([1, 2]);
    await Club.deleteOne('ajax', options);
    await pass();
    expect(ids(list.last)).toEqual([]);
  });

  it.each([
    ['watchAll', (options: object) => Fan.watchAll({ where: { id: 1 } }, ['clubId'], options)],
    ['watchOne', (options: object) => Fan.watchOne({ id: 1 }, ['clubId'], options)],
  ])('or a %s by identifier follows a delete that overtakes its first answer', async (_, live) => {
    const { link, options, other, hold } = stageOn(new LocalQuerier([Fan], { data }));
    hold();
    const seen = record<any>(live(options));
    await drain();
    const [read] = link.open;
    await read!.run();
    link.holding = false;
    await start(Club.deleteOne('ajax', options));
    await read!.reply();
    const fresh = record<any>(live(other));
    await pass();
    const shown = ({ last }: { last: any }) => [last.result ?? []].flat().map(({ id, clubId }) => [id, clubId]);
    expect(shown(seen)).toEqual(shown(fresh));
    expect(shown(seen)).not.toEqual([[1, 'ajax']]);
  });

  it('or a watchOne shows the next match if the first is deleted while it is on its way', async () => {
    const { link, options, hold } = stageOn(new LocalQuerier([Fan], { data }));
    hold();
    const seen = record<any>(Fan.watchOne({ clubId: 'ajax' }, ['clubId'], options));
    await drain();
    const read = await link.open[0]!.run();
    link.holding = false;
    await start(Fan.deleteOne(1, options));
    await read.reply();
    await pass();
    expect(seen.last.result.id).toBe(2);
  });
});
