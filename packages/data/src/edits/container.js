import { stateOf } from '../cache/instance-state.js';
import { isInstance, samePlace } from '../cache/instance.js';
const containers = new WeakMap();
/** Whether a value of this type can change without a proxy seeing it: a `Date`, a custom value or a model. */
export function changesSilently(field) {
    const { kind, table, fields, codec } = field.inner;
    return codec ? kind === 'date' || kind === 'custom' : !!table || [...fields.values()].some(changesSilently);
}
/**
 * The array or object behind a proxy. It remembers which stored value it equals, and forgets that only along the path
 * of a change, so that comparing or storing a large value skips the parts that were not touched.
 */
export class Container {
    raw;
    type;
    place;
    proxy;
    /** The containers that hold it, once for each time; `undefined` stands for the field itself. Empty once it is taken out. */
    parents = [];
    /** A stored value that it is known to equal. */
    stored;
    constructor(raw, 
    /** Its own type, which is the field's or one inside that. */
    type, place) {
        this.raw = raw;
        this.type = type;
        this.place = place;
        containers.set((this.proxy = new Proxy(raw, this)), this);
    }
    typeAt(key) {
        const { type } = this;
        return type.kind === 'json' ? type : (type.element ?? type.fields.get(key));
    }
    remember(stored) {
        if (this.parents.length && !changesSilently(this.type))
            this.stored = stored;
    }
    forget() {
        this.stored = undefined;
        for (const parent of this.parents)
            parent?.forget();
    }
}
/** The container behind a value, if that is a proxy of this type and, where a place is given, belongs there. */
export function containerOf(type, value, place) {
    const container = typeof value === 'object' ? containers.get(value) : undefined;
    return container?.type === type && (!place || samePlace(container.place, place)) ? container : undefined;
}
function eachChild(container, visit) {
    const { raw, type, place } = container;
    if (!type.linked)
        for (const key of Object.keys(raw))
            visit(container.typeAt(key), raw[key], place, container);
}
/** Notes that a value is now inside `parent`, or is the field's whole value, so that its changes reach the instance. */
export function attach(type, value, place, parent) {
    const container = containerOf(type, value, place);
    if (container?.parents.push(parent) === 1)
        eachChild(container, attach);
    if (container || !isInstance(value) || !type.table || type.linked)
        return;
    const state = stateOf(value);
    if (state.parent && samePlace(state.parent, place))
        state.parent.count++;
    else
        state.parent = { ...place, count: 1 };
}
/** Undoes one {@link attach}. */
export function detach(type, value, place, parent) {
    const container = containerOf(type, value, place);
    const index = container?.parents.indexOf(parent) ?? -1;
    if (container && index >= 0) {
        container.parents.splice(index, 1);
        if (container.parents.length)
            return;
        container.stored = undefined;
        eachChild(container, detach);
    }
    else if (isInstance(value) && type.table && !type.linked) {
        const state = stateOf(value);
        if (state.parent && samePlace(state.parent, place) && !--state.parent.count)
            state.parent = undefined;
    }
}
