const encoder = new TextEncoder();

/** The bytes that a value takes in a JSON body. */
export function jsonBytes(value: unknown): number {
  return encoder.encode(JSON.stringify(value)).length;
}

/**
 * Splits items into runs of at most `maxBytes`, in order. An item that is larger than that travels alone.
 *
 * @param bytesOf - What an item adds to the body: its variables, and its share of the operation. Default: its JSON.
 */
export function splitBatches<Item>(
  items: readonly Item[],
  maxBytes: number,
  bytesOf: (item: Item) => number = jsonBytes,
): Item[][] {
  const runs: Item[][] = [];
  let used = 0;
  for (const item of items) {
    const bytes = bytesOf(item);
    const run = runs.at(-1);
    if (run && used + bytes <= maxBytes) {
      run.push(item);
      used += bytes;
    } else {
      runs.push([item]);
      used = bytes;
    }
  }
  return runs;
}
