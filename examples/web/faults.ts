import { setTimeout } from 'node:timers/promises';
import { GraphQLError } from 'graphql';
import type { Plugin } from 'graphql-yoga';

/** Long enough to see an optimistic write before the server answers it. */
const PAUSE = 700;

/** Makes the server slow, or makes it fail, for the requests that ask for that in their `x-faults` header. */
export const faults: Plugin = {
  async onParams({ request, params, setResult }) {
    const wanted = request.headers.get('x-faults')?.split(',') ?? [];
    const kind = params.query?.startsWith('mutation') ? 'writes' : 'reads';
    const fails = wanted.includes(kind);
    if (fails || wanted.includes('slow')) await setTimeout(PAUSE);
    if (fails) setResult({ errors: [new GraphQLError(`The server is set to fail ${kind}.`)] });
  },
};
