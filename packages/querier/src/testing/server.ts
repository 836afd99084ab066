import { UnsupportedError, type Model, type Querier } from '@rxrepo/data';
import { fail } from './case.js';
import { Client, type Instance } from './client.js';
import { columnsOf, graphOf, maniesOf, onesOf } from './fields.js';
import { labelOf, rowOf, type Row } from './row.js';
import { Tap } from './tap.js';

/** The rows of one model, by identity. */
export type Table = ReadonlyMap<string, Row>;

/** The server under test: what it holds, and which of that the suite made. */
export class Server {
  readonly tap: Tap;
  /** Each model's rows before the suite wrote any. */
  readonly original = new Map<Model.Type, Table>();
  /** The rows that the suite made and has not deleted, the oldest first. */
  readonly made = new Set<Row>();
  private readonly tables = new Map<Model.Type, { mutations: number; table: Table }>();

  constructor(querier: Querier) {
    this.tap = new Tap(querier);
  }

  /** A client that knows nothing yet. */
  client(): Client {
    return new Client(this.tap);
  }

  /** A model's rows as they are now, with their columns and the links that no other table holds. */
  async table(model: Model.Type): Promise<Table> {
    const { mutations } = this.tap;
    const known = this.tables.get(model);
    if (known?.mutations === mutations) return known.table;
    const rows = (await this.read(model)).map((instance) => rowOf(model, instance));
    const table = new Map(rows.map((row) => [row.identity, row]));
    this.tables.set(model, { mutations, table });
    if (!this.original.has(model)) this.original.set(model, table);
    return table;
  }

  /** Notes a row as the suite's own, which alone it may change or delete. */
  own(model: Model.Type, instance: Instance): Row {
    const row = rowOf(model, instance);
    if (this.original.get(model)!.has(row.identity)) fail(`A create gave ${labelOf(row)}, which was there before.`);
    this.made.add(row);
    return row;
  }

  /** Loads a row that must be there, by its identifier or else from the list. */
  async load(client: Client, row: Row, graph?: readonly unknown[]): Promise<Instance> {
    const instance = await client.findOne(row.model, row.key, graph).catch(async (error: unknown) => {
      if (!(error instanceof UnsupportedError)) throw error;
      const { result } = await client.findAll(row.model, {}, graph);
      return result.find((each) => rowOf(row.model, each).identity === row.identity);
    });
    return instance ?? fail(`${labelOf(row)} was not found by its identifier.`);
  }

  /** Reads as much as the dialect can: the list with its links, the list without, or the suite's rows one by one. */
  private async read(model: Model.Type): Promise<Instance[]> {
    const columns = columnsOf(model).map(({ name }) => name);
    const ones = onesOf(model).filter(({ key }) => !key);
    const manies = maniesOf(model).filter(({ inverse }) => !inverse);
    const graphs = [[...ones, ...manies], ones, []].map((relations) => [...columns, ...relations.map(graphOf)]);
    const own = [...this.made].filter((row) => row.model === model);
    const list = async (graph: unknown[]): Promise<Instance[]> =>
      (await this.client().findAll(model, {}, graph)).result;
    const oneByOne = async (graph: unknown[]): Promise<Instance[]> => {
      const found = [];
      for (const { key } of own) found.push(await this.client().findOne(model, key, graph));
      return found.filter((instance) => instance !== null);
    };
    let refusal: unknown;
    for (const read of [list, oneByOne]) {
      for (const graph of graphs) {
        try {
          return await read(graph);
        } catch (error) {
          if (!(error instanceof UnsupportedError)) throw error;
          refusal = error;
        }
      }
    }
    throw refusal;
  }
}
