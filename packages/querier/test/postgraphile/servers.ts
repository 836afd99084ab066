import { once } from 'node:events';
import { createServer, type Server as HttpServer } from 'node:http';
import { createRequire } from 'node:module';
import type { AddressInfo } from 'node:net';
import type pg from 'pg';

const require = createRequire(import.meta.url);

/** How a server departs from PostGraphile's defaults. */
export interface Setup {
  readonly version: 4 | 5;
  readonly schema: string;
  /** Adds the connection-filter plugin. */
  readonly filter?: boolean;
  /** Lets every column and relation be filtered and sorted. */
  readonly everything?: boolean;
  readonly dynamicJson?: boolean;
  /** Shows all of a database error: version 4 adds its details, and version 5 does not mask it. */
  readonly unmasked?: boolean;
}

export interface Server {
  readonly url: string;
  close(): Promise<void>;
}

// PostGraphile 5 expects Node 22, for this function alone.
(Promise as any).withResolvers ??= () => {
  const settlers = {};
  const promise = new Promise((resolve, reject) => Object.assign(settlers, { resolve, reject }));
  return { promise, ...settlers };
};

async function mount4(http: HttpServer, pool: pg.Pool, { schema, filter, everything, dynamicJson, unmasked }: Setup) {
  const handler = require('postgraphile-4').postgraphile(pool, schema, {
    appendPlugins: filter ? [require('postgraphile-4-connection-filter')] : [],
    graphileBuildOptions: { connectionFilterRelations: everything },
    dynamicJson,
    extendedErrors: unmasked ? ['constraint', 'detail', 'errcode'] : undefined,
    disableQueryLog: true,
  });
  await handler.getGraphQLSchema();
  http.on('request', handler);
}

async function mount5(http: HttpServer, pool: pg.Pool, { schema, filter, everything, dynamicJson, unmasked }: Setup) {
  const instance = require('postgraphile').postgraphile({
    extends: [
      require('postgraphile/presets/amber').PostGraphileAmberPreset,
      ...(filter ? [require('postgraphile-plugin-connection-filter').PostGraphileConnectionFilterPreset] : []),
    ],
    disablePlugins: everything ? ['PgIndexBehaviorsPlugin'] : [],
    schema: dynamicJson === false ? { jsonScalarAsString: true } : {},
    grafserv: unmasked ? { maskError: (error: Error) => error } : {},
    pgServices: [require('postgraphile/adaptors/pg').makePgService({ pool, schemas: [schema], pubsub: false })],
  });
  await instance.getSchema();
  await instance.createServ(require('postgraphile/grafserv/node').grafserv).addTo(http);
}

/** Serves one database schema with the real PostGraphile, on loopback. */
export async function serve(pool: pg.Pool, setup: Setup): Promise<Server> {
  const http = createServer();
  await (setup.version === 4 ? mount4 : mount5)(http, pool, setup);
  await once(http.listen(0, '127.0.0.1'), 'listening');
  return {
    url: `http://127.0.0.1:${(http.address() as AddressInfo).port}/graphql`,
    async close() {
      http.close().closeAllConnections();
      await once(http, 'close');
    },
  };
}
