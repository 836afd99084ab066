// A helpdesk written by hand, schema first: flat arguments, suffix filters with no `or`, token paging, versioned updates,
// and errors thrown with a code, also for a missing row. Agents cannot be deleted, only archived or taken off a ticket.
import { GraphQLError } from 'graphql';
import { DateTimeResolver } from 'graphql-scalars';
import { createSchema, createYoga } from 'graphql-yoga';
import { columnOf, db, migrate, transaction, violationOf } from './database.mjs';

await migrate(`
  create table agent (
    id uuid primary key default gen_random_uuid(), email text not null unique, name text,
    archived boolean not null default false
  );
  create table tag (id uuid primary key default gen_random_uuid(), name text not null unique);
  create table ticket (
    id uuid primary key default gen_random_uuid(), version int not null default 1, subject text not null unique,
    body text, severity text, replies int, hours float8, urgent boolean not null default false, due_at timestamptz,
    archived boolean not null default false, assignee_id uuid references agent
  );
  create table ticket_tag (
    ticket_id uuid references ticket on delete cascade, tag_id uuid references tag on delete cascade,
    primary key (ticket_id, tag_id)
  );
`);

const typeDefs = /* GraphQL */ `
  scalar DateTime

  enum Severity {
    LOW
    MEDIUM
    HIGH
  }

  type Agent {
    id: ID!
    email: String!
    name: String
    archived: Boolean!
    tickets(limit: Int = 25, nextToken: String): TicketList!
  }

  type Tag {
    id: ID!
    name: String!
  }

  type Ticket {
    id: ID!
    version: Int!
    subject: String!
    body: String
    severity: Severity
    replies: Int
    hours: Float
    urgent: Boolean!
    dueAt: DateTime
    archived: Boolean!
    assignee: Agent
    tags: [Tag!]!
  }

  type AgentList {
    items: [Agent!]!
    nextToken: String
  }

  type TicketList {
    items: [Ticket!]!
    nextToken: String
  }

  input AgentFilter {
    email: String
    name_contains: String
  }

  input TicketFilter {
    id_in: [ID!]
    subject: String
    subject_not: String
    subject_in: [String!]
    subject_contains: String
    subject_starts_with: String
    body: String
    body_not: String
    body_contains: String
    severity: Severity
    severity_in: [Severity!]
    severity_not_in: [Severity!]
    replies: Int
    replies_not: Int
    replies_gt: Int
    replies_gte: Int
    replies_lt: Int
    replies_lte: Int
    hours_gte: Float
    hours_lte: Float
    urgent: Boolean
    dueAt_gt: DateTime
    dueAt_lt: DateTime
    assigneeId: ID
  }

  enum TicketOrder {
    subject_ASC
    subject_DESC
    replies_ASC
    replies_DESC
    dueAt_ASC
    dueAt_DESC
  }

  type Query {
    getAgent(id: ID!): Agent!
    getTicket(id: ID!): Ticket!
    listAgents(filter: AgentFilter, limit: Int = 25, nextToken: String): AgentList!
    listTickets(filter: TicketFilter, orderBy: TicketOrder, limit: Int = 25, nextToken: String): TicketList!
    allTags: [Tag!]!
    countTickets(filter: TicketFilter): Int!
    overdueTickets(asOf: DateTime!): [Ticket!]!
  }

  type Mutation {
    addAgent(email: String!, name: String): Agent!
    editAgent(id: ID!, email: String, name: String): Agent!
    archiveAgent(id: ID!): Boolean!
    addTag(name: String!): Tag!
    removeTag(id: ID!): Boolean!
    addTicket(
      subject: String!
      body: String
      severity: Severity
      replies: Int
      hours: Float
      urgent: Boolean
      dueAt: DateTime
      assigneeId: ID
      tagIds: [ID!]
    ): Ticket!
    editTicket(
      id: ID!
      version: Int!
      subject: String
      body: String
      severity: Severity
      replies: Int
      hours: Float
      urgent: Boolean
      dueAt: DateTime
      assigneeId: ID
      tagIds: [ID!]
    ): Ticket!
    archiveTicket(id: ID!): Ticket!
    removeAgentFromTicket(id: ID!): Boolean!
    removeTagFromTicket(ticketId: ID!, tagId: ID!): Boolean!
    removeTicket(id: ID!): Boolean!
  }
`;

const MAX_LIMIT = 100;

const failure = (code, message, details) => new GraphQLError(message, { extensions: { code, ...details } });

function found(row, type) {
  if (!row) throw failure('NOT_FOUND', `${type} not found`);
  return row;
}

const write = (work) =>
  transaction(work).catch((error) => {
    const { kind, field } = violationOf(error) ?? {};
    const reasons = { duplicate: 'is already in use', missing: 'is required', reference: 'does not exist' };
    throw kind ? failure('BAD_USER_INPUT', `${field} ${reasons[kind]}`, { field }) : error;
  });

const operators = {
  '': (column, value) => `${column} is not distinct from ${value}`,
  not: (column, value) => `${column} is distinct from ${value}`,
  in: (column, value) => `${column} = any(${value})`,
  not_in: (column, value) => `${column} <> all(${value})`,
  gt: (column, value) => `${column} > ${value}`,
  gte: (column, value) => `${column} >= ${value}`,
  lt: (column, value) => `${column} < ${value}`,
  lte: (column, value) => `${column} <= ${value}`,
  contains: (column, value) => `strpos(lower(${column}), lower(${value})) > 0`,
  starts_with: (column, value) => `starts_with(${column}, ${value})`,
};

/** The `where` clause of a filter, followed by its parameters. */
function where(filter) {
  const conditions = Object.keys(filter ?? {}).map((key, index) => {
    const [field, ...suffix] = key.split('_');
    return operators[suffix.join('_')](columnOf(field), `$${index + 1}`);
  });
  return [`where ${conditions.join(' and ') || 'true'}`, ...Object.values(filter ?? {})];
}

async function list(table, { filter, orderBy, limit, nextToken }) {
  if (limit < 1 || limit > MAX_LIMIT) throw failure('BAD_USER_INPUT', `limit must be between 1 and ${MAX_LIMIT}`);
  const offset = nextToken ? Number(Buffer.from(nextToken, 'base64url').toString()) : 0;
  const [field, direction] = (orderBy ?? 'id_ASC').split('_');
  const [clause, ...values] = where(filter);
  const order = `order by ${columnOf(field)} ${direction}, id`;
  const rows = await db.all(`select * from ${table} ${clause} ${order} limit ${limit + 1} offset ${offset}`, ...values);
  const token = Buffer.from(String(offset + limit)).toString('base64url');
  return { items: rows.slice(0, limit), nextToken: rows.length > limit ? token : null };
}

async function setTags(tx, ticket, tagIds) {
  if (tagIds) {
    await tx.all('delete from ticket_tag where ticket_id = $1', ticket.id);
    for (const tagId of tagIds) await tx.insert('ticket_tag', { ticketId: ticket.id, tagId });
  }
  return ticket;
}

const resolvers = {
  DateTime: DateTimeResolver,
  Agent: { tickets: ({ id }, args) => list('ticket', { ...args, filter: { assigneeId: id } }) },
  Ticket: {
    assignee: ({ assigneeId }) => db.find('agent', assigneeId),
    tags: ({ id }) => db.all('select * from tag join ticket_tag on tag_id = id where ticket_id = $1 order by name', id),
  },
  Query: {
    getAgent: async (_, { id }) => found(await db.find('agent', id), 'Agent'),
    getTicket: async (_, { id }) => found(await db.find('ticket', id), 'Ticket'),
    listAgents: (_, args) => list('agent', args),
    listTickets: (_, args) => list('ticket', args),
    allTags: () => db.all('select * from tag order by name'),
    async countTickets(_, { filter }) {
      const [clause, ...values] = where(filter);
      return (await db.one(`select count(*)::int from ticket ${clause}`, ...values)).count;
    },
    overdueTickets: (_, { asOf }) => db.all('select * from ticket where due_at < $1 and not archived', asOf),
  },
  Mutation: {
    addAgent: (_, values) => write((tx) => tx.insert('agent', values)),
    editAgent: (_, { id, ...values }) => write(async (tx) => found(await tx.update('agent', id, values), 'Agent')),
    archiveAgent: async (_, { id }) => Boolean(await db.update('agent', id, { archived: true })),
    addTag: (_, values) => write((tx) => tx.insert('tag', values)),
    removeTag: async (_, { id }) => Boolean(await db.remove('tag', id)),
    addTicket: (_, { tagIds, ...values }) =>
      write(async (tx) => setTags(tx, await tx.insert('ticket', values), tagIds)),
    editTicket: (_, { id, version, tagIds, ...values }) =>
      write(async (tx) => {
        const stored = found(await tx.one('select version from ticket where id = $1 for update', id), 'Ticket');
        if (stored.version !== version) throw failure('CONFLICT', 'The ticket was changed by someone else');
        return setTags(tx, await tx.update('ticket', id, { ...values, version: version + 1 }), tagIds);
      }),
    archiveTicket: async (_, { id }) => found(await db.update('ticket', id, { archived: true }), 'Ticket'),
    removeAgentFromTicket: async (_, { id }) => Boolean(await db.update('ticket', id, { assigneeId: null })),
    removeTagFromTicket: async (_, { ticketId, tagId }) =>
      Boolean(await db.one('delete from ticket_tag where ticket_id = $1 and tag_id = $2 returning *', ticketId, tagId)),
    removeTicket: async (_, { id }) => Boolean(found(await db.remove('ticket', id), 'Ticket')),
  },
};

export const listener = createYoga({ schema: createSchema({ typeDefs, resolvers }) });
