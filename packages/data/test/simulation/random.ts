/** Choices that depend on nothing but the seed. */
export class Random {
  private state: number;

  constructor(seed: number) {
    this.state = Math.imul(seed + 1, 0x9e3779b1) || 1;
  }

  /** A whole number from 0 to `limit - 1`, by a 32-bit xorshift. */
  below(limit: number) {
    this.state ^= this.state << 13;
    this.state ^= this.state >>> 17;
    this.state ^= this.state << 5;
    return Math.floor(((this.state >>> 0) / 2 ** 32) * limit);
  }

  chance(percent: number) {
    return this.below(100) < percent;
  }

  pick<T>(items: readonly T[]): T {
    return items[this.below(items.length)]!;
  }

  /** Few values, so that rows tie and edits return to what was stored. */
  year() {
    return this.chance(10) ? null : this.below(5);
  }
}
