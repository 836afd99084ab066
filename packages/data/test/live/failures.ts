import { QuerierError } from '@rxrepo/data';
import { expect } from 'vitest';
import { drain, offline, type Call, type Link } from './link.js';
import { pass, start } from './stage.js';

export const refused = (message = 'That value is taken.') =>
  new QuerierError(message, { kind: 'graphql', status: 200, errors: [{ message }] });

export const timedOut = () => new QuerierError('No reply came in time.', { kind: 'timeout' });

const status = (status: number) => () => new QuerierError(`Status ${status}.`, { kind: 'http', status });

/** The failures that prove that nothing was written. */
export const refusals = { 'a GraphQL error': () => refused(), 'status 403': status(403), 'status 499': status(499) };

/** The failures after which the write may or may not have happened. */
export const unknownOutcomes = {
  'a lost connection': offline,
  'a time-out': timedOut,
  'status 500': status(500),
  'a reply that is not GraphQL': () => new QuerierError('Got HTML.', { kind: 'response', status: 200 }),
};

/** Ends a call after the server has run it. */
export const losing =
  (error: unknown = offline()) =>
  async (call: Call) =>
    (await call.run()).fail(error);

/** Ends a call without the server having seen it. */
export const failing = (error: unknown) => (call: Call) => call.fail(error);

/** Ends a call with the server's reply, after `change` has had its way with the root field. */
export const altering = (change: (root: any) => unknown) => async (call: Call) => {
  change(Object.values((await call.run()).outcome!.data as object)[0]);
  await call.reply();
};

/**
 * Runs an operation, and lets `end` decide the fate of its first call of a type. All other calls are answered.
 * Gives the operation's value or error, and leaves in `link.calls` only what was sent after that call.
 */
export async function intercept(
  link: Link,
  operation: () => PromiseLike<unknown>,
  end: (call: Call) => Promise<unknown>,
  type = 'mutation',
) {
  link.holding = true;
  const outcome = start(operation());
  await drain();
  while (link.open[0]!.type !== type) await link.open[0]!.reply();
  const call = link.open[0]!;
  link.calls = [];
  link.holding = false;
  await end(call);
  return outcome;
}

/** Fails every call for a while, and gives the times of those calls, counted from now. */
export async function outage(link: Link, milliseconds: number) {
  const times: number[] = [];
  link.holding = true;
  for (let time = 0; time < milliseconds; time += 10) {
    await pass(10);
    for (const call of link.open) {
      times.push(time);
      await call.fail();
    }
  }
  link.holding = false;
  link.calls = [];
  return times;
}

/** Checks the attempts of one live query during an outage: soon at first, then ever rarer, but never given up. */
export function expectBackoff(times: readonly number[], duration: number) {
  const gaps = [...times.slice(1), duration].map((time, index) => time - times[index]!);
  expect(gaps[0]).toBeLessThanOrEqual(2000);
  expect(Math.max(...gaps)).toBeLessThanOrEqual(30_000);
  expect(times.length).toBeLessThan(duration / 5000);
}

/** The emissions that would make a page show a spinner or an error. */
export const noisy = (...seen: { all: { loading: boolean; error: unknown }[] }[]) =>
  seen.flatMap(({ all }) => all.filter(({ loading, error }) => loading || error)).length;
