/** Something that changes over time, in the form that each framework's reactivity can follow. */
export interface Source<Value> {
  /** Equal for sources that were made from equal arguments, item by item. */
  readonly key: readonly unknown[];
  /** The current value. It does no I/O, and gives the same value until something changes. */
  read(): Value;
  /** Calls the one listener after each change, also for a change since the last `read`. Returns the undo. */
  subscribe(listener: () => void): () => void;
}

/** Whether one source can stand for the other. */
export function sameSource(a: Source<unknown>, b: Source<unknown>): boolean {
  return a.key.every((part, index) => part === b.key[index]);
}
