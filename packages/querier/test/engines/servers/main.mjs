// DATABASE_URL=... node main.mjs <name>
// Creates the tables of one server in an empty database, serves it on loopback, and prints its URL.
import { once } from 'node:events';
import { createServer } from 'node:http';

const { listener } = await import(`./${process.argv[2]}.mjs`);
const server = createServer(listener);
await once(server.listen(0, '127.0.0.1'), 'listening');
console.log(`Listening at http://127.0.0.1:${server.address().port}/graphql`);

// When forked by a test, end with it.
process.on('disconnect', () => process.exit());
