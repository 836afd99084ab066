import { external } from './databases.js';
import { describePostgraphile } from './suite.js';

describePostgraphile(external, { bulk: 5000 });
