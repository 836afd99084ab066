import { DecodeError } from '../errors.js';
import { Decoder, nodesOf } from './decode.js';
/** Decodes rows without entering them, to learn beforehand whether they fit. */
export class Checker extends Decoder {
    constructor(options = {}) {
        super(options);
    }
    /** The part of each row that fits; `undefined` for one without an identifier. */
    rows(table, plan, rows) {
        return rows.map((row, index) => this.attempt(() => this.row(table, plan, row, index)));
    }
    related(field, plan, rows) {
        return rows.map((row) => this.row(field.table, plan, row, field));
    }
    row(table, plan, row, position) {
        const identity = this.identityOf(table, row);
        if (identity === undefined)
            throw this.unidentified(table, row, position);
        const fitting = {};
        for (const { field, plan: inner } of nodesOf(table, plan)) {
            const wire = this.cell(row, field, table.fields);
            if (wire === undefined)
                continue;
            const decoded = this.attempt(() => this.decode(field, inner, wire, undefined, identity));
            if (decoded !== undefined)
                fitting[field.wire] = field.linked ? decoded : wire;
        }
        return fitting;
    }
    attempt(decode) {
        try {
            return decode();
        }
        catch (error) {
            if (!this.options.misfits || !(error instanceof DecodeError))
                throw error;
            this.options.misfits.push(error);
            return undefined;
        }
    }
}
