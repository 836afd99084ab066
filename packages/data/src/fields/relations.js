/** Whether a table belongs to a class or to one of its subclasses. */
export function isKindOf(table, model) {
    return table.model === model || Object.prototype.isPrototypeOf.call(model, table.model);
}
/** Whether a row of `table` may also be a row of `other`: under a parent class, or under a class with the same tag. */
export function sharesRows(table, other) {
    return table.name === other.name || isKindOf(table, other.model);
}
/** Adds to each `one` its foreign key and to each foreign key its `one`s, since they state one fact. */
export function withPartners(fields) {
    return [...new Set(fields.flatMap((field) => (field.key ? [field.key, field] : [field, ...field.keyOf])))];
}
/** The `one` relations of a table that point to rows, as opposed to embedded models. */
export function onesOf(table) {
    return table.relations.filter((field) => !field.element && field.linked);
}
/** The `many` relations of a `one`'s target that list the models of `table` through it. */
export function inversesOf(one, table) {
    return one.table.relations.filter((many) => many.options.inverse === one.name && isKindOf(table, many.target));
}
/** A `many`'s inverse in the table of one of its members. A subclass has fields of its own under the same names. */
export function inverseIn(table, many) {
    return many.inverse && table.fields.get(many.inverse.name);
}
/** The relations of `table` that can hold a row of `other`. */
export function relationsTo(table, other) {
    return table.relations.filter((field) => isKindOf(other, field.target));
}
/** Whether a chain of `one` relations leads from some of these to a table. */
export function leadsTo(ones, table) {
    const ways = new Set(ones);
    for (const one of ways) {
        if (sharesRows(table, one.table))
            return true;
        for (const next of onesOf(one.table))
            ways.add(next);
    }
    return false;
}
/** The fields, the identifier aside, that the server may set whenever the row is written. */
export function generatedOf({ list, keys }) {
    return list.filter((field) => field.generated && !field.transient && !keys.includes(field));
}
/** Whether a generated field may be computed from related rows. The time of a create is not, nor `Model`'s `modified`. */
export function mayDependOnRelatives({ name, kind }) {
    return kind !== 'date' || !/^(created|inserted|modified$)/i.test(name);
}
