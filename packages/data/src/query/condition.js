import { refuse } from '../errors.js';
import { isList, isObject, isPlain, limit } from '../fields/plain.js';
import { encode, storeInput } from '../fields/stored.js';
import { fieldNamed } from './plan.js';
/** Put in place of a value in `where` to drop that condition. */
export const skip = Symbol.for('rxrepo.skip');
/** The operators of `where` under their names in an `expression`. */
export const OPERATORS = {
    eq: 'EQUAL',
    ne: 'NOT_EQUAL',
    gt: 'GREATER_THAN',
    gte: 'GREATER_OR_EQUAL',
    lt: 'LESS_THAN',
    lte: 'LESS_OR_EQUAL',
    like: 'LIKE',
};
/** Opposites stand side by side. */
const PAIRS = ['eq', 'ne', 'gt', 'lte', 'lt', 'gte', 'in', 'notIn', 'like', 'notLike', 'isNull', 'notNull'];
const WHERE = [...Object.keys(OPERATORS), 'in', 'notIn', 'contains'];
export const throughMany = (path) => path.some(({ kind }) => kind === 'many');
/** Combines conditions; under `negated`, the negations of the operands of the opposite combination. */
export function combine(kind, parts, negated = false) {
    if (negated)
        kind = kind === 'and' ? 'or' : 'and';
    const neutral = kind === 'and';
    if (parts.includes(!neutral))
        return !neutral;
    if (parts.length && parts.every((part) => part === undefined))
        return undefined;
    const operands = parts.filter((part) => typeof part === 'object');
    return operands.length > 1 ? { kind, operands } : (operands[0] ?? neutral);
}
/** The fields along a dotted path. One that ends in a `one` goes on to the key that stands for it. */
export function pathOf(table, text) {
    if (typeof text !== 'string')
        refuse(table.name, '', 'type', "Expected a path such as 'artist.name'.");
    const path = [];
    for (const name of text.split('.')) {
        limit(path.length + 1, 32, table.name, "the path's depth");
        const fields = path.length ? path.at(-1).fields : table.fields;
        const field = fields?.get(name) ?? (name === 'id' && fields?.get('uuid'));
        path.push(field || fieldNamed(fields, name, table, text));
        if (path.at(-1).transient)
            refuse(table.name, text, 'type', 'The server does not know a transient field.');
    }
    const last = path.at(-1);
    if (!last.linked)
        return path;
    if (last.kind === 'many')
        refuse(table.name, text, 'type', `Expected a path to a field, such as ${text}.id.`);
    return last.key ? [...path.slice(0, -1), last.key] : [...path, last.table.keys[0]];
}
/** Checks the conditions of one filter, and brings them into one form. */
export class Conditions {
    table;
    values = 0;
    depth = 0;
    constructor(table) {
        this.table = table;
    }
    where(where, negated = false) {
        if (where === skip)
            return undefined;
        if (!isPlain(where))
            return this.fail('', 'Expected `where` to hold plain objects of conditions.');
        return this.group('and', Object.entries(where), negated, ([key, value]) => {
            if (value === skip)
                return undefined;
            if (!this.table.fields.has(key)) {
                if (key === 'not')
                    return this.where(value, !negated);
                if (key === 'and' || key === 'or') {
                    if (!isList(value))
                        this.fail(key, 'Expected an array of conditions.');
                    return combine(key, Array.from(value, (operand) => this.where(operand, negated)), negated);
                }
            }
            if (!isPlain(value))
                return this.compare(key, 'eq', value, negated);
            const tests = Object.entries(value);
            if (!tests.length || tests.some(([operator]) => !WHERE.includes(operator))) {
                pathOf(this.table, key);
                this.fail(key, `Expected a value, or some of ${WHERE.join(', ')}. Reach into a relation with a dotted path.`);
            }
            return combine('and', tests.map(([operator, operand]) => this.compare(key, operator, operand, negated)), negated);
        });
    }
    expression(expression, negated = false) {
        const parts = isPlain(expression) ? Object.entries(expression).filter(([, part]) => part !== undefined) : [];
        const [kind, part] = parts[0] ?? [];
        if (parts.length === 1 && isPlain(part)) {
            if (kind === 'entity') {
                const operator = Object.entries(OPERATORS).find(([, name]) => name === (part.operator ?? 'EQUAL'))?.[0];
                if (!operator)
                    this.fail('', `Expected one of the operators ${Object.values(OPERATORS).join(', ')}.`);
                return this.compare(part.path, operator, part.value, negated);
            }
            const [, all, not] = /^(?:(AND)|OR)(_NOT)?$/.exec(part.operator ?? 'AND') ?? [0, 0];
            if (kind === 'conjunction' && all !== 0 && isList(part.operands)) {
                return this.group(all ? 'and' : 'or', part.operands, negated, (operand) => this.expression(operand, negated !== !!not));
            }
        }
        return this.fail('', 'Expected { entity: { path, operator, value } } or { conjunction: { operator, operands } }, with AND, OR, AND_NOT or OR_NOT.');
    }
    /** Text in any string field. A string with a scalar of its own, such as a UUID, is not text to the server. */
    search(text) {
        if (typeof text !== 'string')
            return this.fail('', 'Expected `search` to be text.');
        const fields = this.table.list.filter(({ kind, transient, scalar }) => kind === 'string' && !transient && /^(string|(ci)?text|(bp|var)char)$/i.test(scalar ?? 'text'));
        return combine('or', fields.map(({ name }) => this.compare(name, 'contains', text, false)));
    }
    compare(text, name, value, negated) {
        if (value === skip)
            return undefined;
        const path = pathOf(this.table, text);
        const field = path.at(-1);
        const test = (operator, operand) => {
            const opposite = negated && !throughMany(path);
            const made = { kind: 'test', path, operator: PAIRS[PAIRS.indexOf(operator) ^ +opposite], value: operand };
            return negated && !opposite ? { kind: 'none', test: made } : made;
        };
        const wire = (input) => {
            this.count();
            if (input === undefined)
                this.fail(text, 'The value is undefined. Use null to test for null, or `skip` to drop the condition.');
            if (!field.codec)
                this.fail(text, 'It can only be compared with null.');
            // A model stands for its identifier.
            if (isObject(input) && '$state' in input)
                input = input.$state.id;
            return encode(field, storeInput(field, input), 'wire');
        };
        if (name === 'in' || name === 'notIn') {
            if (!isList(value))
                return this.fail(text, `Expected an array after \`${name}\`.`);
            const values = Array.from(value)
                .filter((item) => item !== null)
                .map(wire);
            const nulls = values.length < value.length ? [test(name === 'in' ? 'isNull' : 'notNull')] : [];
            return combine(name === 'in' ? 'or' : 'and', values.length ? [test(name, values), ...nulls] : nulls, negated);
        }
        if (value === null)
            return (name === 'eq' || name === 'ne') && test(name === 'eq' ? 'isNull' : 'notNull');
        if (name !== 'like' && name !== 'contains')
            return test(name, wire(value));
        if (field.kind !== 'string')
            this.fail(text, `Only text can be matched with \`${name}\`.`);
        const pattern = wire(value);
        // A backslash that ends a pattern escapes nothing, so it stands for itself.
        return test('like', name === 'like'
            ? pattern.replace(/\\(.|$)/gs, (all, next) => (next ? all : '\\\\'))
            : pattern.replace(/[\\%_]/g, '\\$&'));
    }
    group(kind, items, negated, read) {
        limit(++this.depth, 64, this.table.name, "the filter's depth");
        if (!items.length)
            this.count();
        const folded = combine(kind, Array.from(items, read), negated);
        this.depth--;
        return folded;
    }
    count() {
        limit(++this.values, 50_000, this.table.name, 'the number of filter values');
    }
    fail(path, problem) {
        return refuse(this.table.name, path, 'type', problem);
    }
}
