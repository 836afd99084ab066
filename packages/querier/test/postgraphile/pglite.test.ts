import { embedded } from './databases.js';
import { describePostgraphile } from './suite.js';

describePostgraphile(embedded, { bulk: 1000 });
