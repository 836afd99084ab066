import { defineModel, Scope, t } from '@rxrepo/data';
import { describe, expect, it } from 'vitest';
import { hasuraEngine } from '../hasura/server.js';
import { supabaseEngine } from '../supabase/server.js';
import { refusal, refusedWith, shown } from './support.js';

class Team extends defineModel('Team', {
  id: t.int(),
  people: t.many<TeamMember>(() => TeamMember, { inverse: 'team' }),
}) {}

class TeamMember extends defineModel('TeamMember', {
  id: t.int(),
  workEmail: t.string({ name: 'work_email' }),
  age: t.int(),
  teamId: t.int(),
  team: t.one<Team>(() => Team, { key: 'teamId' }),
}) {
  static constraints = { adults_only: { path: 'age', message: 'Adults only.', code: 'adult' } };
}

const seed = {
  Team: [{ id: 1 }, { id: 2 }],
  TeamMember: [1, 2, 3].map((id) => ({ id, workEmail: `${id}@a.test`, age: 30, teamId: 1 })),
};

describe.each([
  ['Hasura', hasuraEngine],
  ['Supabase', supabaseEngine],
])('%s', (_, engineOf) => {
  function connect(options = {}) {
    const engine = engineOf([Team, TeamMember], seed, { options });
    engine.database.constraints.push(
      { model: TeamMember, wire: 'work_email' },
      { model: TeamMember, wire: 'age', name: 'adults_only', check: (age) => age >= 18 },
    );
    engine.database.restricted.add(TeamMember.fields.get('teamId')!);
    const on = { scope: new Scope({ queriers: [engine] }) };
    return { on, members: TeamMember.hydrate(seed.TeamMember, on) };
  }

  it.each([
    [{ workEmail: '1@a.test' }, 'workEmail:unique', 'This value is already taken.'],
    [{ id: 1 }, 'id:unique', 'This value is already taken.'],
    [{ teamId: 9 }, 'teamId:reference', 'This refers to something that does not exist.'],
    [{ age: 3 }, 'age:adult', 'Adults only.'],
  ])('puts the refusal of %j on its field', async (shape, issue, message) => {
    const member = new TeamMember({ age: 40 }, shape);
    expect(await refusedWith(member.save(undefined, connect().on))).toEqual([issue]);
    expect(shown(member)).toEqual([issue]);
    expect(member.$state.issues[0]!.message).toBe(message);
  });

  it('blames the only row of a batch that wrote the column', async () => {
    const { on, members } = connect();
    members[0]!.age = 31;
    members[1]!.workEmail = '3@a.test';
    members[2]!.team = Team.hydrate({ id: 2 }, on);
    await refusal(TeamMember.saveAll(members, undefined, on));
    expect(members.map(shown)).toEqual([[], ['workEmail:unique'], []]);

    members[1]!.revert();
    members[2]!.team = Team.hydrate({ id: 9 }, on);
    await refusal(TeamMember.saveAll(members, undefined, on));
    expect(members.map(shown)).toEqual([[], [], ['teamId:reference']]);
  });

  it('blames no row where several wrote it, and still tells the error', async () => {
    const members = [new TeamMember({ workEmail: 'new@a.test' }), new TeamMember({ workEmail: '1@a.test' })];
    expect(await refusedWith(TeamMember.saveAll(members, undefined, connect().on))).toEqual(['workEmail:unique']);
    expect(members.map(shown)).toEqual([[], []]);
  });

  it('gives the error the relation but no position for such children', async () => {
    const team = new Team({ people: [{ workEmail: 'new@a.test' }, { workEmail: '1@a.test' }] });
    expect(await refusedWith(team.save(['id'], connect().on))).toEqual(['people.workEmail:unique']);
    expect([team, ...team.people!].map(shown)).toEqual([[], [], []]);
  });

  it('blames a row that had a request to itself', async () => {
    const members = ['4', '1', '5'].map((name) => new TeamMember({ workEmail: `${name}@a.test` }));
    await refusal(TeamMember.saveAll(members, undefined, connect({ maxBodyBytes: 500 }).on));
    expect(members.map(shown)).toEqual([[], ['workEmail:unique'], []]);
  });

  it('tells which delete a foreign key held back only if there was one', async () => {
    const { on } = connect();
    const teams = Team.hydrate(seed.Team, on);
    expect(await refusedWith(Team.deleteAll([1, 2], on))).toEqual([':referenced']);
    expect(teams.map(shown)).toEqual([[], []]);
    await refusal(Team.deleteOne(1, { ...on, optimistic: true }));
    expect(teams.map(shown)).toEqual([[':referenced'], []]);
    await teams[0]!.save(undefined, on);
    expect(teams.map(shown)).toEqual([[], []]);
  });
});
