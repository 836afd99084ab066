import { Querier, QuerierError, Scope, type Dialect } from '@rxrepo/data';
import { buildSchema, graphql } from 'graphql';
import { defer } from 'rxjs';
import { Project } from './project.js';

/** Pulls from `sdl`, and gives the file's exports with options that run them on `rootValue`. */
export async function pullAndServe(sdl: string, rootValue: object = {}) {
  const project = new Project({ 'schema.graphql': sdl });
  const pulled = await project.pull('schema.graphql');
  const schema = buildSchema(sdl);
  const sent: { operation: string; variables: unknown }[] = [];
  class Server extends Querier {
    readonly types = new Set<Querier.Type>(['query', 'mutation']);
    override readonly dialect: Dialect = pulled.exports.dialect;
    priority = () => 0;
    commit(operation: string, variables?: Querier.Variables) {
      return defer(async () => {
        sent.push({ operation, variables });
        const { data, errors } = await graphql({ schema, source: operation, rootValue, variableValues: variables });
        if (errors) throw new QuerierError(errors[0]!.message, { kind: 'graphql', errors, data });
        return data;
      });
    }
  }
  const options = { scope: new Scope({ queriers: [new Server()] }) };
  const call = (name: string, args?: object, graph?: unknown) => pulled.exports[name](args, graph, options);
  return { ...pulled, project, sent, options, call };
}

/** The names of the functions among a file's exports. */
export function functionsOf(exports: Record<string, any>) {
  return Object.keys(exports).filter((name) => exports[name].request);
}
