import { createModels } from '../conformance/models.js';
import { rows } from '../conformance/rows.js';
import { conformance } from '../conformance/suite.js';
import { snakeCase } from './schema.js';
import { hasuraEngine, type Setup } from './server.js';

const setups: Record<string, Setup> = {
  'hasura-default': { convention: 'hasura-default' },
  'graphql-default': { convention: 'graphql-default' },
  'hasura-default, for a role that gets 2 rows at a time': { convention: 'hasura-default', limit: 2 },
  'graphql-default, for a role that gets 2 rows at a time and no aggregates': {
    convention: 'graphql-default',
    limit: 2,
    aggregates: false,
  },
};

for (const [name, setup] of Object.entries(setups)) {
  const models = createModels((_, field) => ({
    name: setup.convention === 'hasura-default' ? snakeCase(field) : field,
  }));
  // The rows hold a bigint that a JSON number cannot.
  const reset = () => hasuraEngine(Object.values(models), rows, { ...setup, stringify: true });
  conformance(`Hasura with ${name}`, { models, reset });
}
