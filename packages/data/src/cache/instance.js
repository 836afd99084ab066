export const RECORD = Symbol('record');
export const STATE = Symbol('state');
export const COERCE = Symbol('coerce');
export const samePlace = (a, b) => a.model === b.model && a.field === b.field;
/** `{ ...model }` has the model's own symbols too, so this asks for the one on the prototype. */
export function isInstance(value) {
    return typeof value === 'object' && value !== null && COERCE in value;
}
export function isNew(model) {
    return model[RECORD].status === 'new';
}
export function isDeleted(model) {
    return model[RECORD].status === 'deleted';
}
/** The record for the constructor that is now running. A subclass may not pass its arguments on, so it waits here. */
let handed;
/** Makes an instance of a record. It runs the class's constructor, so that the class's own members are set up. */
export function instantiate(record) {
    handed = record;
    try {
        return new record.table.model();
    }
    finally {
        handed = undefined;
    }
}
export function takeRecord(model) {
    const record = handed;
    if (record?.table.model !== model)
        return undefined;
    handed = undefined;
    return record;
}
