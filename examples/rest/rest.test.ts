import { NotFoundError, Scope, UnsupportedError } from '@rxrepo/data';
import { expect, it, onTestFinished } from 'vitest';
import { Review } from './models.js';
import { reviewProvider } from './provider.js';
import { run } from './run.js';
import { startServers } from './servers.js';

async function connected() {
  const { origin, stop } = await startServers(() => undefined);
  onTestFinished(stop);
  return { origin, scope: new Scope({ queriers: [reviewProvider(origin)] }) };
}

it('reads and writes across REST and GraphQL', async () => {
  const lines: string[] = [];
  await run((line) => lines.push(line));
  expect(lines.filter((line) => !line.endsWith(':'))).toEqual([
    '  GET /reviews',
    '  GET /reviews?page=1&size=2',
    'Low Tide, 5 stars: Not one weak track.',
    'Paper Lanterns, 3 stars: Grows on you.',
    'Low Tide, 4 stars: Best heard late.',
    '  POST /reviews {"stars":4,"album_id":3}',
    'Review 4 is of album 3, North of Here.',
    '  PATCH /reviews/4 {"stars":5}',
    '  DELETE /reviews/4',
    '  GET /reviews?stars=5',
    'Five-star reviews left: 1.',
  ]);
});

it('refuses a filter that the REST server cannot apply', async () => {
  const { scope } = await connected();
  for (const filter of [{ where: { stars: { gt: 3 } } }, { search: 'late' }, { sort: 'stars' }] as const) {
    await expect(Promise.resolve(Review.findAll(filter, undefined, { scope }))).rejects.toThrow(UnsupportedError);
  }
});

it('reports a review that someone else deleted', async () => {
  const { origin, scope } = await connected();
  const review = (await Review.findOne({ id: 2 }, undefined, { scope }))!;
  await fetch(`${origin}/reviews/2`, { method: 'DELETE' });
  review.stars = 1;
  await expect(Promise.resolve(review.save())).rejects.toThrow(NotFoundError);
  expect(await Review.deleteOne(2, { scope })).toBe(false);
});
