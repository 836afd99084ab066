import { Scope, type BaseModel, type List, type Live, type LiveList, type Model, type Querier } from '@rxrepo/data';

/** Values by field name. */
export type Shape = Record<string, unknown>;

/** An instance of a model whose fields are known only at run time. */
export type Instance = BaseModel & Shape;

/** What `findAll` gives. */
export type Page = List<Instance>;

type Graph = readonly unknown[] | undefined;

/** A model class without the types that tie its calls to its fields. */
interface Untyped {
  new (shape: Shape): Instance;
  findAll(filter: object, graph: Graph, options: object): PromiseLike<Page>;
  findOne(shape: Shape, graph: Graph, options: object): PromiseLike<Instance | null>;
  watchAll(filter: object, graph: Graph, options: object): Live<LiveList<Instance>>;
  saveAll(models: readonly Instance[], graph: Graph, options: object): PromiseLike<unknown>;
  deleteOne(id: unknown, options: object): PromiseLike<boolean>;
  deleteAll(ids: readonly unknown[], options: object): PromiseLike<boolean>;
}

const untyped = (model: Model.Type): Untyped => model as unknown as Untyped;

/** A new instance, which is not saved. */
export const build = (model: Model.Type, shape: Shape): Instance => new (untyped(model))(shape);

/** One user of the server, with a scope of their own. */
export class Client {
  private readonly options: { scope: Scope };

  constructor(querier: Querier) {
    this.options = { scope: new Scope({ queriers: [querier] }) };
  }

  async findAll(model: Model.Type, filter: object, graph?: Graph, options?: { count?: boolean }): Promise<Page> {
    return untyped(model).findAll(filter, graph, { ...options, ...this.options });
  }

  async findOne(model: Model.Type, shape: Shape, graph?: Graph): Promise<Instance | null> {
    return untyped(model).findOne(shape, graph, this.options);
  }

  watchAll(model: Model.Type, filter: object, graph?: Graph): Live<LiveList<Instance>> {
    return untyped(model).watchAll(filter, graph, this.options);
  }

  async save(instance: Instance): Promise<void> {
    await instance.save(undefined, this.options);
  }

  async saveAll(model: Model.Type, instances: readonly Instance[]): Promise<void> {
    await untyped(model).saveAll(instances, undefined, this.options);
  }

  async delete(instance: Instance): Promise<void> {
    await instance.delete(this.options);
  }

  async deleteOne(model: Model.Type, id: unknown): Promise<boolean> {
    return untyped(model).deleteOne(id, this.options);
  }

  async deleteAll(model: Model.Type, ids: readonly unknown[]): Promise<boolean> {
    return untyped(model).deleteAll(ids, this.options);
  }
}
