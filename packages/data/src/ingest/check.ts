import { DecodeError } from '../errors.js';
import type { FieldInfo } from '../fields/field-info.js';
import type { Plain } from '../fields/plain.js';
import type { Table } from '../fields/table.js';
import type { Plan } from '../query/plan.js';
import { Decoder, nodesOf, type DecoderOptions, type Position } from './decode.js';

export interface CheckOptions extends DecoderOptions {
  /** If given, what cannot be decoded is left out and its error is collected here. */
  readonly misfits?: DecodeError[];
}

/** Decodes rows without entering them, to learn beforehand whether they fit. */
export class Checker extends Decoder<CheckOptions> {
  constructor(options: CheckOptions = {}) {
    super(options);
  }

  /** The part of each row that fits; `undefined` for one without an identifier. */
  rows(table: Table, plan: Plan | undefined, rows: readonly unknown[]): (Plain | undefined)[] {
    return rows.map((row, index) => this.attempt(() => this.row(table, plan, row, index)));
  }

  protected related(field: FieldInfo, plan: Plan | undefined, rows: readonly unknown[]): Plain[] {
    return rows.map((row) => this.row(field.table!, plan, row, field));
  }

  private row(table: Table, plan: Plan | undefined, row: unknown, position: Position): Plain {
    const identity = this.identityOf(table, row);
    if (identity === undefined) throw this.unidentified(table, row, position);
    const fitting: Plain = {};
    for (const { field, plan: inner } of nodesOf(table, plan)) {
      const wire = this.cell(row as Plain, field, table.fields);
      if (wire === undefined) continue;
      const decoded = this.attempt(() => this.decode(field, inner, wire, undefined, identity));
      if (decoded !== undefined) fitting[field.wire] = field.linked ? decoded : wire;
    }
    return fitting;
  }

  private attempt<T>(decode: () => T): T | undefined {
    try {
      return decode();
    } catch (error) {
      if (!this.options.misfits || !(error instanceof DecodeError)) throw error;
      this.options.misfits.push(error);
      return undefined;
    }
  }
}
