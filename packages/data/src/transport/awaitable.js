import { Observable, firstValueFrom } from 'rxjs';
class Operation extends Observable {
    promise;
    then(...handlers) {
        return (this.promise ??= firstValueFrom(this)).then(...handlers);
    }
    catch(handler) {
        return this.then().catch(handler);
    }
    finally(handler) {
        return this.then().finally(handler);
    }
    pipe(...operators) {
        return awaitable(() => super.pipe(...operators));
    }
}
/** Calls `start` for each subscription. What it throws or rejects with arrives as the Observable's error. */
export function awaitable(start) {
    const operation = new Operation((subscriber) => {
        const source = start();
        if ('subscribe' in source)
            return source.subscribe(subscriber);
        source.then((value) => emitLast(subscriber, value), (error) => subscriber.error(error));
        return undefined;
    });
    return operation;
}
/** An operation that is over already. */
export function resolved(value) {
    return new Operation((subscriber) => emitLast(subscriber, value));
}
export function emitLast(observer, value) {
    observer.next(value);
    observer.complete();
}
/** An observer that passes on what `convert` makes of each value, and what it throws as the error. */
export function converting(observer, convert) {
    return {
        next(value) {
            try {
                observer.next(convert(value));
            }
            catch (error) {
                observer.error(error);
            }
        },
        error: (error) => observer.error(error),
        complete: () => observer.complete(),
    };
}
