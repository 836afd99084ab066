import { DecodeError } from '../../errors.js';
import { printSelection } from '../../query/print.js';
import { namesOf } from './names.js';
import { asText, findAll, findOne, rootOf } from './reads.js';
/** An identifier as the protocol spells it. A composite one is a JSON array of strings, in key order. */
function idText(model, row) {
    const parts = model.keyFields.map(({ wire }) => asText(row[wire]));
    return asText(parts.length > 1 ? parts : parts[0]);
}
function keySelection(model) {
    return model.keyFields.map((field) => ({ field }));
}
/** A list that is sent replaces the server's, so it is built on the members that the server has now. */
function* membersOf(model, id, link, options) {
    const { field, members, removed } = link;
    const target = field.target;
    const selection = [{ field, selection: keySelection(target) }];
    const row = yield* findOne({ model, selection, shape: id }, namesOf(model, options));
    const current = new Map((row?.[field.wire] ?? []).map((member) => [idText(target, member), member]));
    const added = new Set(link.added);
    const kept = members.filter((member) => (member.id && current.delete(idText(target, member.id))) || added.has(member));
    for (const member of removed)
        current.delete(idText(target, member));
    const unseen = [...current.values()].map((member) => ({
        id: Object.fromEntries(target.keyFields.map(({ wire }) => [wire, member[wire]])),
        data: {},
        links: [],
    }));
    return [...kept, ...unseen];
}
function* entityOf(model, write, options) {
    const entity = { ...write.id, ...write.data };
    for (const link of write.links) {
        const { kind, wire, target } = link.field;
        const members = kind === 'many' && write.id ? yield* membersOf(model, write.id, link, options) : link.members;
        const rows = [];
        for (const member of members)
            rows.push(yield* entityOf(target, member, options));
        entity[wire] = kind === 'many' ? rows : (rows[0] ?? null);
    }
    return entity;
}
/** Whether a write, or one inside it, names a stored row. */
function namesRow({ id, links }) {
    return !!id || links.some(({ members }) => members.some(namesRow));
}
/** Whether a write, or one inside it, creates a row under an identifier of the client's choice. */
function bringsIdentifier(model, { id, data, links }) {
    return ((!id && model.keyFields.some(({ wire }) => data[wire] !== undefined)) ||
        links.some(({ field, members }) => members.some((member) => bringsIdentifier(field.target, member))));
}
export function* save(request, options) {
    const { kind, model, writes, selection } = request;
    const names = namesOf(model, options);
    const entities = [];
    for (const write of writes)
        entities.push(yield* entityOf(model, write, options));
    // The protocol has one field for both create and update. The operation's name lets a server that cares tell that
    // every identifier is meant to exist, so that it does not bring back a row that someone else deleted.
    const updates = writes.some(namesRow) && !writes.some((write) => bringsIdentifier(model, write));
    const name = updates ? 'updateRows' : kind + model.type;
    const [variable, type, argument, value] = kind === 'saveOne'
        ? ['entity', names.input, names.entity, entities[0]]
        : ['entities', `[${names.input}]`, names.entities, entities];
    const data = yield {
        operation: `mutation ${name}($${variable}:${type}){${names[kind]}(${argument}:$${variable})${printSelection(selection)}}`,
        variables: { [variable]: value },
    };
    const reply = rootOf(model, data, names[kind]);
    const rows = kind === 'saveOne' ? [reply] : reply;
    if (Array.isArray(rows) && rows.length === writes.length)
        return { rows };
    throw new DecodeError(`${model.type}: ${names[kind]} must give one row for each that was sent.`);
}
export function* remove({ kind, model, ids }, names) {
    const texts = ids.map((id) => idText(model, id));
    const [variable, type, value] = kind === 'deleteOne' ? ['id', 'String', texts[0]] : ['ids', '[String]', texts];
    const data = yield {
        operation: `mutation ${names[kind]}($${variable}:${type}){${names[kind]}(${names[variable]}:$${variable})}`,
        variables: { [variable]: value },
    };
    const matched = rootOf(model, data, names[kind]) === true;
    if (matched || ids.length === 1)
        return { matched, gone: ids.map(() => matched) };
    // One Boolean does not say which rows went, so ask which are left.
    const operands = ids.map((id) => {
        const parts = Object.entries(id).map(([path, value]) => ({ entity: { path, operator: 'EQUAL', value } }));
        return { conjunction: { operator: 'AND', operands: parts } };
    });
    const filter = { expression: { conjunction: { operator: 'OR', operands } } };
    const { rows } = yield* findAll({ model, selection: keySelection(model), filter, offset: 0, limit: undefined }, names);
    const left = new Set(rows.map((row) => idText(model, row)));
    return { matched, gone: texts.map((text) => !left.has(text)) };
}
