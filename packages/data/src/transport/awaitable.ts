import { Observable, firstValueFrom, type Observer, type OperatorFunction as Op } from 'rxjs';

/* eslint-disable @typescript-eslint/no-explicit-any -- past six operators, the types are not followed */

/** An Observable that can also be awaited, for its first value. Awaiting it again does not run it again. */
export interface Awaitable<T> extends Observable<T>, Pick<Promise<T>, 'then' | 'catch' | 'finally'> {
  /** Applies operators. The result can be awaited too. */
  pipe(): Awaitable<T>;
  /** Applies operators. The result can be awaited too. */
  pipe<A>(a: Op<T, A>): Awaitable<A>;
  /** Applies operators. The result can be awaited too. */
  pipe<A, B>(a: Op<T, A>, b: Op<A, B>): Awaitable<B>;
  /** Applies operators. The result can be awaited too. */
  pipe<A, B, C>(a: Op<T, A>, b: Op<A, B>, c: Op<B, C>): Awaitable<C>;
  /** Applies operators. The result can be awaited too. */
  pipe<A, B, C, D>(a: Op<T, A>, b: Op<A, B>, c: Op<B, C>, d: Op<C, D>): Awaitable<D>;
  /** Applies operators. The result can be awaited too. */
  pipe<A, B, C, D, E>(a: Op<T, A>, b: Op<A, B>, c: Op<B, C>, d: Op<C, D>, e: Op<D, E>): Awaitable<E>;
  /** Applies operators. The result can be awaited too. */
  pipe<A, B, C, D, E, F>(a: Op<T, A>, b: Op<A, B>, c: Op<B, C>, d: Op<C, D>, e: Op<D, E>, f: Op<E, F>): Awaitable<F>;
  /** Applies operators. The result can be awaited too. */
  pipe(
    ...operators: [Op<T, any>, Op<any, any>, Op<any, any>, Op<any, any>, Op<any, any>, Op<any, any>, ...Op<any, any>[]]
  ): Awaitable<any>;
}

class Operation<T> extends Observable<T> {
  private promise: Promise<T> | undefined;

  then(...handlers: []): Promise<T> {
    return (this.promise ??= firstValueFrom(this)).then(...handlers);
  }

  catch(handler: () => never): Promise<T> {
    return this.then().catch(handler);
  }

  finally(handler: () => void): Promise<T> {
    return this.then().finally(handler);
  }

  override pipe(...operators: unknown[]): never {
    return awaitable(() => super.pipe(...(operators as []))) as never;
  }
}

/** Calls `start` for each subscription. What it throws or rejects with arrives as the Observable's error. */
export function awaitable<T>(start: () => Observable<T> | Promise<T>): Awaitable<T> {
  const operation = new Operation<T>((subscriber) => {
    const source = start();
    if ('subscribe' in source) return source.subscribe(subscriber);
    source.then(
      (value) => emitLast(subscriber, value),
      (error) => subscriber.error(error),
    );
    return undefined;
  });
  return operation as unknown as Awaitable<T>;
}

/** An operation that is over already. */
export function resolved<T>(value: T): Awaitable<T> {
  return new Operation<T>((subscriber) => emitLast(subscriber, value)) as unknown as Awaitable<T>;
}

export function emitLast<T>(observer: Observer<T>, value: T): void {
  observer.next(value);
  observer.complete();
}

/** An observer that passes on what `convert` makes of each value, and what it throws as the error. */
export function converting<A, B>(observer: Observer<B>, convert: (value: A) => B): Observer<A> {
  return {
    next(value) {
      try {
        observer.next(convert(value));
      } catch (error) {
        observer.error(error);
      }
    },
    error: (error) => observer.error(error),
    complete: () => observer.complete(),
  };
}
