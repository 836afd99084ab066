/** A member of what `enumerate` gives. It prints without quotes as an argument, and is its text anywhere else. */
export class EnumValue {
  constructor(readonly name: string) {}

  toString(): string {
    return this.name;
  }

  toJSON(): string {
    return this.name;
  }
}
