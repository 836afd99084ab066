import { describe, expect, it } from 'vitest';
import { run } from '../testing/run.js';
import { Album, Artist, Tag } from './models.js';
import { flat } from './servers/flat.js';
import { nested } from './servers/nested.js';
import { paged } from './servers/paged.js';
import { relay } from './servers/relay.js';

/** Artists and tags have nothing that albums lack, but for their relations. */
const cases = /^Album|: (link|relation): /;

describe.each(Object.entries({ nested, relay, flat, paged }))('the %s server', (name, serve) => {
  it('passes the conformance suite, and supports all that is no filter or sort', async () => {
    const { failed, unsupported } = await run({ models: [Artist, Album, Tag], querier: serve() }, cases);
    expect(failed).toEqual({});
    const reasons = Object.values(unsupported).filter((reason) => !/`(where|sort)[.`]/.test(reason));
    expect(reasons).toEqual([]);
    if (name === 'nested') expect(Object.keys(unsupported).filter((key) => /: filter: /.test(key))).toEqual([]);
  }, 60_000);
});
