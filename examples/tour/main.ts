// What `npm start` runs: picks the rows and the querier, then takes the tour in tour.ts.
import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { HttpQuerier } from '@rxrepo/querier';
import { LocalQuerier } from '@rxrepo/querier/local';
import { catalogue } from './catalogue.js';
import { readChinook } from './chinook.js';
import { models } from './models.js';
import { startServer } from './server.js';
import { tour } from './tour.js';

const usage = `Usage: npm start -- [options]
  --data <file>  use ChinookData.json in place of the built-in catalogue
  --http         go through HttpQuerier to a server on loopback
  --postgres     go through PostGraphile to PGlite, or to a temporary schema at DATABASE_URL

ChinookData.json is the Chinook sample database (MIT licence), from https://github.com/lerocha/chinook-database`;

async function main(): Promise<void> {
  const { values: flags } = parseArgs({
    options: {
      data: { type: 'string' },
      http: { type: 'boolean' },
      postgres: { type: 'boolean' },
      help: { type: 'boolean', short: 'h' },
    },
  });
  if (flags.help) return console.log(usage);
  if (flags.http && flags.postgres) throw new Error('Give --http or --postgres, not both: each picks the server.');

  // npm runs scripts in the project's root, and keeps the folder that it was called from in INIT_CWD.
  const data =
    flags.data === undefined ? catalogue : await readChinook(resolve(process.env.INIT_CWD ?? '', flags.data));

  if (flags.postgres) {
    const { withPostgres } = await import('./postgres.js');
    const { DATABASE_URL } = process.env;
    console.log(`RxRepo tour, through PostGraphile on ${DATABASE_URL ? 'the database at DATABASE_URL' : 'PGlite'}`);
    await withPostgres(data, DATABASE_URL, (querier) => tour(querier, console.log));
  } else if (flags.http) {
    const server = await startServer({ data });
    console.log(`RxRepo tour, through HttpQuerier at ${server.url}`);
    await tour(new HttpQuerier(server.url), console.log).finally(() => server.close());
  } else {
    console.log('RxRepo tour, through LocalQuerier');
    await tour(new LocalQuerier(models, { data }), console.log);
  }
}

main().catch((error: Error) => {
  console.error(`Error: ${error.message.replace(/[\s\p{Cc}]+/gu, ' ')}`);
  process.exitCode = 1;
});
