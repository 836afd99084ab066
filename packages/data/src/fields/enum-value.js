/** A member of what `enumerate` gives. It prints without quotes as an argument, and is its text anywhere else. */
export class EnumValue {
    name;
    constructor(name) {
        this.name = name;
    }
    toString() {
        return this.name;
    }
    toJSON() {
        return this.name;
    }
}
