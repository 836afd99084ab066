import { ownOf } from '../cache/instance-state.js';
import { RECORD, isNew } from '../cache/instance.js';
import { invalid, refuse } from '../errors.js';
import { Validation } from '../fields/validation.js';
import { fromStored } from './convert.js';
/** Whether only the constructor and the server may set the field. */
export function isReadonly(model, field) {
    const { table, status } = model[RECORD];
    const identifies = status !== 'new' && (table.keys.includes(field) || table.keys.includes(field.key));
    return identifies || !!field.options.readonly;
}
export function isUnloadedMany(model, field) {
    const { values, status } = model[RECORD];
    return (field.kind === 'many' && field.linked && !field.transient && status !== 'new' && values[field.slot] === undefined);
}
function lacksMembers(model, field) {
    return isUnloadedMany(model, field) || (field.kind === 'many' && ownOf(model, field)?.overlay === 'partial');
}
/** Whether {@link assertWritable} can throw for some value. */
export function mayRefuse(model, field) {
    return isReadonly(model, field) || lacksMembers(model, field) || !!model[RECORD].table.model.throws;
}
/** What the server confirmed of a model's fields, which validation does not judge. A new model has none. */
export function confirmedValues(model) {
    return isNew(model) ? undefined : (field) => fromStored(field, model[RECORD].confirmed[field.slot]);
}
/** Throws if the model must not take the value. An embedded model's `parent` may be stricter than it is itself. */
export function assertWritable(model, field, value, mode, parent) {
    const { name, model: type } = model[RECORD].table;
    if (value === undefined)
        return;
    if (mode !== 'construct' && isReadonly(model, field)) {
        refuse(name, field.name, 'readonly', 'It is read-only. Only the constructor and the server can set it.');
    }
    if (lacksMembers(model, field)) {
        refuse(name, field.name, 'type', 'Its members are not all loaded. Load it, without arguments, before changing it.');
    }
    const throws = type.throws ?? parent?.[RECORD].table.model.throws;
    if (!throws)
        return;
    const validation = new Validation();
    validation.value(field, value, isNew(model), field.name, confirmedValues(model));
    const issues = validation.issues.filter(({ code }) => throws === true || throws[code === 'required' || code === 'type' ? code : 'rule']);
    if (issues.length)
        throw invalid(name, issues);
}
