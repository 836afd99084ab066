import type { HttpQuerierOptions } from './options.js';

/** The calls of one `onUnauthorized`. There is one at a time, because a refresh token often works only once. */
export class Renewal {
  /** How many calls have ended. Credentials belong to the round in which they were read. */
  round = 0;
  /** Whether a call is under way. */
  running = false;
  #latest: Promise<unknown> | undefined;

  /** Waits for credentials newer than those of `round`, and asks for them if nobody has. */
  async after(round: number, options: Pick<HttpQuerierOptions, 'onUnauthorized'>): Promise<true> {
    if (round === this.round && !this.running) {
      this.running = true;
      this.#latest = Promise.resolve()
        .then(() => options.onUnauthorized!())
        .finally(() => {
          this.running = false;
          this.round++;
        });
    }
    await this.#latest;
    return true;
  }
}

const renewals = new WeakMap<object, Renewal>();

/** The renewal that all queriers with this `onUnauthorized` share. Without one, it stays in its first round. */
export function renewalOf(options: Pick<HttpQuerierOptions, 'onUnauthorized'>): Renewal {
  // The method of a class is one function for all its instances, which may be the sessions of different users.
  const key = (Object.hasOwn(options, 'onUnauthorized') && options.onUnauthorized) || options;
  if (!renewals.has(key)) renewals.set(key, new Renewal());
  return renewals.get(key)!;
}
