import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { HttpQuerier } from '@rxrepo/querier';
import { LocalQuerier, createSchema } from '@rxrepo/querier/local';
import type { GraphQLSchema } from 'graphql';
import { createYoga } from 'graphql-yoga';
import { createModels, models } from './models.js';
import { rows as data } from './rows.js';
import { conformance } from './suite.js';

const lacks = ['sortBySeveral', 'notInThroughMany'] as const;

conformance('LocalQuerier', { models, lacks, reset: () => new LocalQuerier(Object.values(models), { data }) });

// No wire name equals its field's name here, so that any mix-up of the two shows.
const renamed = createModels((_, field) => ({ name: `${field}_column` }));
let schema: GraphQLSchema;
const server = createServer(createYoga({ schema: () => schema, logging: false }).requestListener);

conformance('HttpQuerier on graphql-yoga, with other wire names', {
  models: renamed,
  lacks,
  start: () => new Promise((resolve) => server.listen(0, '127.0.0.1', resolve)),
  reset() {
    schema = createSchema(Object.values(renamed), { data });
    return new HttpQuerier(`http://127.0.0.1:${(server.address() as AddressInfo).port}/graphql`);
  },
  stop: () => new Promise((resolve) => server.close(() => resolve()).closeAllConnections()),
});
