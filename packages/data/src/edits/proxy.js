import { batch } from '../cache/batch.js';
import { COERCE, isInstance } from '../cache/instance.js';
import { FEW } from '../cache/members.js';
import { refuse } from '../errors.js';
import { EnumValue } from '../fields/enum-value.js';
import { isList, isPlain, limitNesting, put } from '../fields/plain.js';
import { copyJson } from '../fields/types/json.js';
import { UNKNOWN } from '../fields/validation.js';
import { Container, attach, changesSilently, containerOf, detach } from './container.js';
import { equalsStored, fromStored, toStored } from './convert.js';
const MUTATORS = /^(push|pop|shift|unshift|splice|sort|reverse|fill|copyWithin)$/;
const isJsonContainer = (type, value) => type.kind === 'json' && (isList(value) || isPlain(value));
/** Wraps an array or object, and everything inside it, so that each change reaches the instance once it is attached. */
export function wrap(type, value, owner, depth = 1) {
    const isJson = isJsonContainer(type, value);
    const fits = isJson || (isList(value) ? type.element : isPlain(value) && type.kind === 'object');
    // A proxy that is written back keeps its identity, as an element of any array or object does.
    if (!fits || containerOf(type, value, owner))
        return value;
    limitNesting(depth, owner.field.path);
    const json = isJson && copyJson(value, type.label, depth);
    if (json)
        return wrapStored(type, json, owner);
    // What is not JSON throughout is still the caller's own object.
    const raw = (isJson ? shallowCopy(value) : value);
    const handler = new Handler(raw, type, owner);
    for (const key of type.linked ? [] : Object.keys(raw)) {
        if (typeof raw[key] === 'object')
            put(raw, key, wrap(handler.typeAt(key), raw[key], owner, depth + 1));
    }
    return handler.proxy;
}
/** A wrapped model value for a stored one. JSON shares its parts with the stored value until they are read. */
export function wrapStored(type, stored, owner) {
    if (!isJsonContainer(type, stored))
        return wrap(type, fromStored(type, stored), owner);
    return new Handler(shallowCopy(stored), type, owner).proxy;
}
const shallowCopy = (value) => (isList(value) ? [...value] : { ...value });
/** The traps of one proxy. Each looks only at the values that go out and come in. */
class Handler extends Container {
    /** Whether all its elements were wrapped. */
    isWrapped = false;
    get(raw, key) {
        if (key === '__proto__' && !Object.hasOwn(raw, key))
            return undefined;
        const found = this.wrapAt(key);
        if (typeof found !== 'function' || !MUTATORS.test(String(key)))
            return found;
        return (...args) => batch(() => this.mutate(key, args));
    }
    getOwnPropertyDescriptor(raw, key) {
        this.wrapAt(key);
        return Reflect.getOwnPropertyDescriptor(raw, key);
    }
    set(raw, key, input) {
        if (typeof key === 'symbol')
            return Reflect.set(raw, key, input);
        const type = this.typeAt(key);
        const { owner, path } = this.type;
        if (!type && owner.model.strict)
            refuse(owner.name, `${path}.${key}`, 'strict', UNKNOWN);
        if (type)
            batch(() => (key === 'length' && isList(raw) ? this.resize(raw, input) : this.put(type, key, input)));
        return true;
    }
    defineProperty(raw, key, descriptor) {
        return 'value' in descriptor ? this.set(raw, key, descriptor.value) : Reflect.defineProperty(raw, key, descriptor);
    }
    deleteProperty(raw, key) {
        if (typeof key === 'symbol' || !Object.hasOwn(raw, key))
            return Reflect.deleteProperty(raw, key);
        const old = raw[key];
        const deleted = Reflect.deleteProperty(raw, key);
        if (deleted)
            batch(() => this.replaced(this.typeAt(key), [old], [undefined]));
        return deleted;
    }
    /** The value under a key. A part of a stored JSON value is wrapped first, since nobody may get hold of that. */
    wrapAt(key) {
        const { raw, type, place } = this;
        const value = raw[key];
        if (!isJsonContainer(type, value) || containerOf(type, value) || !Object.hasOwn(raw, key))
            return value;
        const wrapped = wrapStored(type, value, place);
        put(raw, key, wrapped);
        if (this.parents.length)
            attach(type, wrapped, place, this);
        return wrapped;
    }
    put(type, key, input) {
        const { raw } = this;
        const value = this.coerce(type, input);
        const old = Object.hasOwn(raw, key) ? raw[key] : undefined;
        const grows = isList(raw) && +key >= raw.length;
        put(raw, key, value);
        this.replaced(type, grows ? [] : [old], [value]);
    }
    resize(list, length) {
        const grows = length > list.length;
        const removed = list.slice(length);
        list.length = length;
        this.replaced(this.typeAt(''), removed, grows ? [undefined] : []);
    }
    /** Only the arguments that enter the array are coerced. What a method merely moves stays as it is. */
    mutate(method, args) {
        const type = this.typeAt('');
        const list = this.raw;
        const adds = method === 'push' || method === 'unshift';
        const takes = method === 'pop' || method === 'shift';
        const enters = (index) => adds || (method === 'splice' ? index > 1 : method === 'fill' && !index);
        const items = args.map((item, index) => (enters(index) ? this.coerce(type, item) : item));
        const { length } = list;
        // The method may hand elements out, to its caller or to a callback.
        if (!adds && !this.isWrapped)
            for (let index = 0; index < length; index++)
                this.wrapAt(index);
        this.isWrapped ||= !adds;
        const before = adds || takes || method === 'splice' ? undefined : Array.from(list);
        const result = this.raw[method](...items);
        if (before)
            this.replaced(type, before, Array.from(list));
        else if (takes)
            this.replaced(type, length ? [result] : [], []);
        else
            this.replaced(type, adds ? [] : Array.from(result), adds ? items : items.slice(2));
        return result === list ? this.proxy : result;
    }
    coerce(type, input) {
        const { place } = this;
        if (this.type.kind !== 'json')
            return wrap(type, place.model[COERCE](place.field, type, input), place);
        let depth = 2;
        for (let parent = this.parents[0]; parent; parent = parent.parents[0])
            depth++;
        if (!containerOf(type, input, place))
            return wrap(type, input instanceof EnumValue ? input.name : input, place, depth);
        this.limitDepth(input, depth);
        return input;
    }
    /** Throws if putting one of the value's own parts into this one would nest too deep, or without end. */
    limitDepth(part, depth) {
        const container = containerOf(this.type, part);
        if (!container)
            return void copyJson(part, this.type.label, depth);
        limitNesting(container === this ? Infinity : depth, this.type.label);
        for (const inner of Object.values(container.raw))
            this.limitDepth(inner, depth + 1);
    }
    replaced(type, removed, added) {
        const { place } = this;
        if (!this.parents.length)
            return;
        for (const value of added)
            attach(type, value, place, this);
        for (const value of removed)
            detach(type, value, place, this);
        const same = removed.length === added.length &&
            removed.every((old, at) => old === added[at] || equalsStored(type, added[at], toStored(type, old, undefined)));
        if (same || (type.transient && !place.field.transient)) {
            if (changesSilently(type) && added.some((value) => typeof value === 'object'))
                place.touched();
            return;
        }
        this.forget();
        place.changed(this.type === place.field && type.linked ? this.memberChanges(removed, added) : undefined);
    }
    memberChanges(removed, added) {
        if (removed.length > FEW)
            return undefined;
        const list = this.raw;
        return new Map([
            ...removed.filter(isInstance).map((member) => [member, list.includes(member)]),
            ...added.filter(isInstance).map((member) => [member, true]),
        ]);
    }
}
