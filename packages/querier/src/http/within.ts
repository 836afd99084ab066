/** The longest delay that `setTimeout` takes. */
const maxDelay = 2 ** 31 - 1;

/** Starts a timer, unless `ms` is 0 or too long to ever run out. */
export function limit(ms: number, expire: () => void): ReturnType<typeof setTimeout> | undefined {
  return ms > 0 && ms <= maxDelay ? setTimeout(expire, ms) : undefined;
}

/** The result of `work`, or `undefined` once time is up or `signal` aborts. It leaves no timer or listener. */
export function within<T>(ms: number, signal: AbortSignal, work?: Promise<T>): Promise<T | undefined> {
  return new Promise((resolve) => {
    const settle = (result?: Promise<T>): void => {
      clearTimeout(timer);
      signal.removeEventListener('abort', giveUp);
      resolve(result);
    };
    const giveUp = (): void => settle();
    const finish = (): void => settle(work);
    const timer = limit(ms, giveUp);
    signal.addEventListener('abort', giveUp);
    work?.then(finish, finish);
  });
}
