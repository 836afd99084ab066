import { UnsupportedError } from '@rxrepo/data';
import { expect, it } from 'vitest';
import { testPulledFile } from './conformance.js';
import { Engine } from './engine.js';
import { testEverydayUse, watch } from './everyday.js';

const engine = new Engine('helpdesk');

testPulledFile(engine);
testEverydayUse(engine, {
  model: 'Ticket',
  table: 'ticket',
  title: 'subject',
  number: 'replies',
  one: 'assignee',
  parent: 'Agent',
  parentTable: 'agent',
  parentTitle: 'email',
  many: 'tickets',
  duplicate: 'subject is already in use',
});

it('takes neither archiveAgent nor removeAgentFromTicket for a delete', async () => {
  const { Agent, scope } = await engine.client();
  const agent = await new Agent({ email: 'stays@example.com' }).save(undefined, { scope });
  const operations = await engine.sentBy(() =>
    expect(Promise.resolve(agent.delete())).rejects.toThrow(UnsupportedError),
  );
  expect(operations).toEqual([]);
});

it('does not write over a version that it has not seen', async () => {
  const { Ticket, scope } = await engine.client();
  const ticket = await new Ticket({ subject: 'Contested' }).save(undefined, { scope });
  await engine.sql("update ticket set body = 'Theirs', version = version + 1 where id = $1", ticket.id);
  ticket.body = 'Mine';
  await expect(Promise.resolve(ticket.save())).rejects.toThrow('The ticket was changed by someone else');

  await ticket.find();
  await ticket.save();
  expect(await engine.sql('select body, version from ticket where id = $1', ticket.id)).toEqual([
    { body: 'Mine', version: 3 },
  ]);
});

it('adds to tagIds without losing the tags that another user added', async () => {
  const { Tag, Ticket, scope } = await engine.client();
  const tags = ['billing', 'bug'].map((name) => new Tag({ name }));
  const ticket = await new Ticket({ subject: 'Tagged', tags }).save(undefined, { scope });
  await engine.sql(
    "with t as (insert into tag (name) values ('theirs') returning id) insert into ticket_tag select $1, id from t",
    ticket.id,
  );
  ticket.tags.splice(0, 1, new Tag({ name: 'login' }));
  await ticket.save();
  const rows = await engine.sql('select name from tag join ticket_tag on tag_id = id order by 1');
  expect(rows.map(({ name }) => name)).toEqual(['bug', 'login', 'theirs']);
});

it('runs a pulled function, which a live query follows', async () => {
  const { Ticket, archiveTicket, overdueTickets, scope } = await engine.client();
  const ticket = await new Ticket({ subject: 'Late', dueAt: new Date('1900-01-01') }).save(undefined, { scope });
  const live = overdueTickets.watch({ asOf: new Date('1900-02-01') }, ['subject'], { scope });
  const overdue = watch(live, ({ subject }) => subject);
  await overdue().toEqual(['Late']);

  expect(await archiveTicket({ id: ticket.id }, ['subject'], { scope })).toBe(ticket);
  await overdue().toEqual([]);
});
