import { UnsupportedError, type Field, type Model } from '@rxrepo/data';
import { Skipped, fail, skip } from './case.js';
import { build, type Client, type Instance, type Shape } from './client.js';
import { identifies, isRelation, isRequired, isShared, linksOf, referenceOf, type Relation } from './fields.js';
import { findRecipe, refusalOf, type Recipe } from './recipe.js';
import { dataOf, identityOf, labelOf, type Row } from './row.js';
import type { Server } from './server.js';
import { Values, type Given } from './values.js';

/** A row that the suite made, with what it sent. */
export interface Made extends Row {
  readonly sent: Shape;
}

/** How many rows with values in all fields each model gets. */
const SEEDS = 5;

/** Makes rows of one model. */
export class Factory {
  readonly values: Values;
  /** The rows that stay as they were made, so that reads can rely on them and new rows can point to them. */
  readonly kept: Made[] = [];
  private readonly results = new Map<unknown, Promise<unknown>>();
  private readonly parents = new Map<Relation, Set<string>>();
  private learning = false;

  constructor(
    readonly model: Model.Type,
    private readonly server: Server,
    private readonly factories: Factories,
    given: Given,
    private readonly readOnly: boolean,
  ) {
    this.values = new Values(model, given);
  }

  /** Does something once for this model. */
  once<T>(key: unknown, make: () => Promise<T>): Promise<T> {
    if (!this.results.has(key)) this.results.set(key, make());
    return this.results.get(key) as Promise<T>;
  }

  /** The recipe, or why no row can be made. */
  learn(): Promise<Recipe | Error> {
    return this.once('recipe', async () => {
      this.values.avoid(await this.server.table(this.model));
      if (this.readOnly) return new Skipped('It is listed in `readOnly`.');
      this.learning = true;
      try {
        return await findRecipe(this.model, this.values, async (fields) => this.keep(await this.shapeOf(fields)));
      } finally {
        this.learning = false;
      }
    });
  }

  /** The recipe. Without one, the case ends. */
  async recipe(): Promise<Recipe> {
    const recipe = await this.learn();
    if (recipe instanceof UnsupportedError) throw recipe;
    return recipe instanceof Error ? skip(`No ${this.model.type} could be made. ${recipe.message}`) : recipe;
  }

  /** The values of a new row. `set` has some of them already; `undefined` there leaves a field out. */
  async shape(set: Shape = {}): Promise<Shape> {
    const fields = (await this.recipe()).fields.filter(({ name }) => !Object.hasOwn(set, name));
    const entries = Object.entries({ ...(await this.shapeOf(fields)), ...set });
    return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
  }

  /** Makes a row that the case may change or delete. */
  async make(set: Shape = {}): Promise<Made> {
    return (await this.create([await this.shape(set)]))[0]!;
  }

  /** Makes a row that stays as it is. */
  async keep(shape: Shape): Promise<Made> {
    const [row] = await this.create([shape]);
    this.kept.push(row!);
    return row!;
  }

  /** Saves new rows in one call, and notes those that were written even if it fails. */
  async create(shapes: readonly Shape[], client: Client = this.server.client()): Promise<Made[]> {
    const { model, server } = this;
    const instances = shapes.map((shape) => build(model, shape));
    const sent = instances.map((instance) => dataOf(model, instance));
    for (const instance of instances) {
      const existing = server.original.get(model)!.get(identityOf(model, instance));
      if (existing) skip(`A new row would take the place of ${labelOf(existing)}.`);
    }
    const saved = instances.length > 1 ? client.saveAll(model, instances) : client.save(instances[0]!);
    const rows = await this.adopt(instances, saved);
    return rows.map((row, index) => Object.assign(row, { sent: sent[index]! }));
  }

  /** Waits for a save that creates some instances, and notes their rows as the suite's. */
  async adopt(instances: readonly Instance[], saved: Promise<unknown>): Promise<Row[]> {
    const error = await saved.catch((reason: unknown) => reason);
    const stored = instances.filter(({ $state }) => !$state.new);
    const rows = stored.map((instance) => this.server.own(this.model, instance));
    if (rows[0] && error instanceof UnsupportedError)
      fail(`"${error.message}" came after ${labelOf(rows[0])} was made.`);
    await saved;
    return rows.length < instances.length ? fail(`A ${this.model.type} is still new after its save.`) : rows;
  }

  /** Makes the rows that reads are tested on, if it can: some with every value and link, and some with nulls. */
  seed(): Promise<void> {
    return this.once('seed', async () => {
      const recipe = await this.learn();
      if (recipe instanceof Error) return;
      const { model } = this;
      // Two rows share each target. The links in a composite identifier take turns, so that the rows differ.
      const keys = model.keyFields.length > 1 ? linksOf(model).filter((link) => identifies(model, link)) : [];
      for (let index = 0; index < SEEDS; index++) {
        const wantsHub = (link: Relation): boolean => (identifies(model, link) ? link === keys[index >> 1] : index < 2);
        await this.keep(await this.shape(await this.links(wantsHub)));
      }
      // A column may refuse null although the model does not say so.
      const optional = recipe.fields.filter((field) => !isRequired(model, field));
      const withNulls = async (fields: readonly Field[]): Promise<unknown> =>
        this.keep(await this.shape(Object.fromEntries(fields.map(({ name }) => [name, null]))));
      if (await refusalOf(withNulls(optional))) for (const field of optional) await refusalOf(withNulls([field]));
    });
  }

  /** Why a create cannot set a link, if it cannot. */
  linkRefusal(link: Relation): Promise<Error | undefined> {
    const create = async (): Promise<Made> =>
      this.keep(await this.shape({ [link.name]: (await this.parent(link)).key }));
    return this.once(link, () => refusalOf(create()));
  }

  /** A target for each link that a create can set: the hub where that is possible and wanted, else a new one. */
  async links(wantsHub: (link: Relation) => boolean = () => false): Promise<Shape> {
    const { fields } = await this.recipe();
    const set: Shape = {};
    for (const link of linksOf(this.model)) {
      if (!fields.includes(link) && (await this.linkRefusal(link))) continue;
      set[link.name] = (isShared(link) && wantsHub(link) ? await this.hub(link) : await this.parent(link)).key;
    }
    return set;
  }

  /** The target that rows share. It has links of its own, so that its long relations can be reached from afar. */
  async hub(link: Relation): Promise<Row> {
    const target = this.factories.of(link.target);
    if ((await target.learn()) instanceof Error) return (await this.targets(link))[0];
    return target.once('hub', async () => target.make(await target.links()));
  }

  /** A target that no row has had for this link, since the link may be unique. */
  async parent(link: Relation): Promise<Row> {
    const target = this.factories.of(link.target);
    const used = this.parents.get(link) ?? new Set<string>();
    this.parents.set(link, used);
    const known = await this.targets(link);
    let parent = known.find(({ identity }) => !used.has(identity));
    parent ??= target.kept.length && !target.learning ? await target.keep(await target.shape()) : known[0];
    used.add(parent.identity);
    return parent;
  }

  /** The suite's own rows of a link's target. Others serve only if the link is surely stored on this side. */
  private async targets(link: Relation): Promise<readonly [Row, ...Row[]]> {
    const target = this.factories.of(link.target);
    if (!target.learning) await target.learn();
    const stored = link.key ?? (link.required || isShared(link));
    const [first, ...rest] =
      target.kept.length || !stored ? target.kept : this.server.original.get(link.target)!.values();
    return first
      ? [first, ...rest]
      : skip(`There is no ${link.target.type} for ${this.model.type}.${link.name} to point to.`);
  }

  private async valueOf(field: Field): Promise<unknown> {
    if (isRelation(field)) return (await this.parent(field)).key;
    const [link, column] = (!this.values.isGiven(field) && referenceOf(this.model, field)) || [];
    return link ? (await this.parent(link)).values[column!.name] : this.values.next(field);
  }

  private async shapeOf(fields: readonly Field[]): Promise<Shape> {
    const shape: Shape = {};
    for (const field of fields) {
      const value = await this.valueOf(field);
      if (value === undefined && !this.values.isGiven(field)) {
        skip(`The suite knows no value for ${this.model.type}.${field.name}. Give it some in \`values\`.`);
      }
      if (value !== undefined) shape[field.name] = value;
    }
    return shape;
  }
}

/** The factory of each model. */
export class Factories {
  private readonly factories = new Map<Model.Type, Factory>();

  constructor(
    private readonly server: Server,
    private readonly given: Readonly<Record<string, Given>>,
    private readonly readOnly: ReadonlySet<Model.Type>,
  ) {}

  of(model: Model.Type): Factory {
    let factory = this.factories.get(model);
    if (!factory) {
      const given = Object.hasOwn(this.given, model.type) ? this.given[model.type]! : {};
      factory = new Factory(model, this.server, this, given, this.readOnly.has(model));
      this.factories.set(model, factory);
    }
    return factory;
  }
}
