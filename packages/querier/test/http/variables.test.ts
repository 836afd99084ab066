import { ValidationError } from '@rxrepo/data';
import { buildSchema } from 'graphql';
import { firstValueFrom } from 'rxjs';
import { describe, expect, it, vi } from 'vitest';
import { querierFor, serve } from '../ws/server.js';
import { queriers } from './queriers.js';
import { ok, scripted } from './server.js';

describe.each(queriers)('$name', (Querier) => {
  it.each([
    ['File', new File(['secret'], 'secret.txt')],
    ['Blob', Object.assign(new Blob(['secret']), { preview: 'secret' })],
    ['FormData', new FormData()],
    ['ArrayBuffer', new ArrayBuffer(1)],
    ['Map', new Map([['secret', 1]])],
    ['Set', new Set(['secret'])],
    ['Promise', Promise.resolve('secret')],
  ])('refuses a %s among the variables before any I/O', async (type, value) => {
    const [http, ws] = await Promise.all([scripted(ok), serve(buildSchema('type Query { ok: Boolean }'))]);
    const headers = vi.fn(() => ({}));
    for (const querier of [new Querier(http.url, { headers }), querierFor(ws.url)]) {
      const error: any = await firstValueFrom(querier.commit('{ok}', { input: { secret: [value] } })).catch((e) => e);
      expect(error).toBeInstanceOf(ValidationError);
      expect(error.message).toContain(`of type ${type}, which JSON cannot carry`);
      expect(error.message).not.toContain('secret');
    }
    expect([http.requests, ws.state.attempts, headers.mock.calls]).toEqual([[], 0, []]);
  });

  it('sends empty objects, instances of classes and whatever has toJSON', async () => {
    const { url, requests } = await scripted(ok);
    class Input {}
    const set = Object.assign(new Set([1]), { toJSON: () => [1] });
    const variables = { a: {}, b: [], c: new Input(), d: new Date(0), e: new URL('https://example.com'), set };
    await firstValueFrom(new Querier(url).commit('{ok}', variables));
    expect(requests[0]!.body.variables).toEqual(JSON.parse(JSON.stringify(variables)));
  });
});
