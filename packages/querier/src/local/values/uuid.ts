/** Makes version 7 UUIDs, each greater than the one before, so that identifier order is the order of creation. */
export function uuidSequence(): () => string {
  // Milliseconds, then 12 bits that count within one of them.
  let stamp = 0n;
  return () => {
    const now = BigInt(Date.now()) << 12n;
    stamp = now > stamp ? now : stamp + 1n;
    const time = stamp.toString(16).padStart(15, '0');
    const random = crypto.getRandomValues(new BigUint64Array(1))[0]!;
    const tail = ((random >> 2n) | (1n << 63n)).toString(16);
    return `${time.slice(0, 8)}-${time.slice(8, 12)}-7${time.slice(12)}-${tail.slice(0, 4)}-${tail.slice(4)}`;
  };
}
