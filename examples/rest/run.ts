import { Scope } from '@rxrepo/data';
import { HttpQuerier } from '@rxrepo/querier';
import { Album, Review } from './models.js';
import { reviewProvider } from './provider.js';
import { startServers } from './servers.js';

/** Reads and writes reviews over REST and their albums over GraphQL, with the same calls. */
export async function run(log: (line: string) => void): Promise<void> {
  const { origin, stop } = await startServers(log);
  // The provider has priority 1 for Review and declines Album, which falls to the HttpQuerier.
  const scope = new Scope({ queriers: [new HttpQuerier(`${origin}/graphql`), reviewProvider(origin)] });

  try {
    log('Load all reviews, two to a page, and then their albums:');
    const { result: reviews } = await Review.findAll({}, undefined, { scope });
    const ids = reviews.flatMap(({ albumId }) => albumId ?? []);
    const { result: albums } = await Album.findAll({ where: { id: { in: ids } } }, undefined, { scope });
    for (const { albumId, stars, text } of reviews) {
      log(`${albums.find(({ id }) => id === albumId)?.title}, ${stars} stars: ${text}`);
    }

    log('\nSave a new review of a new album. The album goes to GraphQL first, and its key to REST:');
    const review = new Review({ stars: 4, album: new Album({ title: 'North of Here' }) });
    await review.save(undefined, { scope });
    log(`Review ${review.id} is of album ${review.album?.id}, ${review.album?.title}.`);

    log('\nAn edit sends only what changed:');
    review.stars = 5;
    await review.save();

    log('\nDelete the review:');
    await review.delete();
    const { total } = await Review.findAll({ where: { stars: 5 } }, undefined, { scope });
    log(`Five-star reviews left: ${total}.`);
  } finally {
    stop();
  }
}
