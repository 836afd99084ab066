import type { Dialect, Field, Model } from '@rxrepo/data';
import { Kind, type FieldNode, type SelectionNode } from 'graphql';
import type { Document } from './document.js';
import { keyOf, type Selected } from './selection.js';
import { isRelation, spellingOf, spellingOfRelation, type AnyGraph } from './spelling.js';

/** A key of the reply that holds the value of a model's field. */
export interface ValuePlan {
  readonly key: string;
  readonly field: Field;
  /** For an object, those of its keys that the model has. */
  readonly members?: readonly ValuePlan[];
}

/** A key of the reply that leads to the rows of a relation. */
export interface RelationPlan {
  /** The keys that lead from the row to the related ones, through any connection. */
  readonly path: readonly [string, ...string[]];
  readonly field: Field;
  readonly rows: RowPlan;
  /**
   * Whether the rows are all that the relation has. If `asked`, the reply's `pageInfo` tells. Rows that are not are
   * entered without the link, lest a filtered or cut list replace the whole one.
   */
  readonly whole: boolean | 'asked';
}

/** How the rows in one place of a reply enter the cache. */
export interface RowPlan {
  readonly model: Model.Type;
  /** The place, for messages. */
  readonly label: string;
  readonly values: readonly ValuePlan[];
  readonly relations: readonly RelationPlan[];
  /** The type condition that names the model. Objects of other types are then left as they are. */
  readonly typeName: string | undefined;
}

/** How the reply to a document enters the cache under one dialect. */
export interface Plan {
  /** The text to send. */
  readonly operation: string;
  /** The rows at each path of `into`. */
  readonly roots: readonly { readonly path: readonly string[]; readonly rows: RowPlan }[];
  /** The places whose rows may have no parent to bring them in: first the roots, in order. */
  readonly entrances: readonly RowPlan[];
}

/** The arguments by which a dialect pages a relation, whose server must then have a size of its own. */
const paging = /first|last|limit|take|top|skip|offset|after|size|pag[ei]|cursor|token/i;

const loose = (name: string): string => name.replaceAll('_', '').toLowerCase();

function fieldNode(value: string, inner?: FieldNode): FieldNode {
  const selectionSet = inner && ({ kind: Kind.SELECTION_SET, selections: [inner] } as const);
  return { kind: Kind.FIELD, name: { kind: Kind.NAME, value }, selectionSet };
}

/** The selected keys that are values of `fields`. */
function valuesIn(selected: Selected, fields: ReadonlyMap<string, Field>, spelling: Selected['inner']): ValuePlan[] {
  return [...fields.values()].flatMap((field): ValuePlan[] => {
    const spelled = isRelation(field) ? undefined : spelling.get(field.wire);
    const [key, own] = [...selected.inner].find(([, { name, plain }]) => plain && name === spelled?.name) ?? [];
    if (!key || !own || !spelled?.inner.size !== !own.inner.size) return [];
    if (!own.inner.size) return [{ key, field }];
    // A member that is absent from an object would be taken as gone.
    const members = valuesIn(own, field.fields ?? field.item!.fields!, spelled!.inner).filter(
      (member) => !own.inner.get(member.key)!.conditional,
    );
    return members.length ? [{ key, field, members }] : [];
  });
}

/** The names that lead from a relation, as its dialect spells it, to its rows. */
function wayToRows(spelled: Selected, target: Model.Type): string[] | undefined {
  if (target.keyFields.every(({ wire }) => spelled.inner.has(wire))) return [];
  for (const inner of spelled.inner.values()) {
    const rest = wayToRows(inner, target);
    if (rest) return [inner.name, ...rest];
  }
  return undefined;
}

/** The keys under which a document selects fields of these names, one inside the other, and the last of them. */
function follow(start: Selected, names: readonly string[]): [keys: string[], end: Selected] | undefined {
  if (!names.length) return [[], start];
  const key = keyOf(start, names[0]!);
  const rest = key === undefined ? undefined : follow(start.inner.get(key)!, names.slice(1));
  return rest && [[key!, ...rest[0]], rest[1]];
}

class Planner {
  readonly additions = new Map<FieldNode, SelectionNode[]>();
  /** The places whose rows may be entered without their link. */
  readonly unlinked: RowPlan[] = [];

  constructor(
    private readonly document: Document,
    private readonly dialect: Dialect,
  ) {}

  rows(model: Model.Type, selected: Selected, label: string): RowPlan {
    const spelling = spellingOf(this.dialect, model);
    const values = valuesIn(selected, model.fields, spelling);
    const missing = model.keyFields.filter((key) => !values.some(({ field }) => field === key));
    if (missing.length) {
      const names = missing.map(({ wire }) => spelling.get(wire)?.name ?? wire).join(' and ');
      this.document.fail(`does not select the identifier of ${model.type} at ${label}. Select ${names} there.`);
    }
    const relations = [...model.fields.values()]
      .filter((field) => isRelation(field) && !field.transient)
      .flatMap((field) => this.relations(model, field, selected, label));
    return { model, label, values, relations, typeName: this.typeName(model, selected, label) };
  }

  private add({ nodes }: Selected, field: FieldNode): void {
    for (const node of nodes) {
      const known = this.additions.get(node) ?? [];
      if (!known.some((other) => (other as FieldNode).name.value === field.name.value)) known.push(field);
      this.additions.set(node, known);
    }
  }

  /** Fragments may stand for the members of a union, of which only one is the model. */
  private typeName(model: Model.Type, selected: Selected, label: string): string | undefined {
    const types = [...selected.types];
    if (types.length && !selected.inner.has('__typename')) this.add(selected, fieldNode('__typename'));
    const own = [model.type, model.entity].flatMap((name) => types.filter((type) => loose(type) === loose(name)))[0];
    if (!own && types.length > 1) {
      this.document.fail(`has fragments on ${types.join(' and ')} at ${label}, and none is on ${model.type}.`);
    }
    return own;
  }

  private relations(model: Model.Type, field: Field, parent: Selected, label: string): RelationPlan[] {
    const candidates = [...parent.inner].filter(([, { inner }]) => inner.size);
    const spelled = candidates.length ? spellingOfRelation(this.dialect, model, field) : undefined;
    const way = spelled && wayToRows(spelled, field.target!);
    if (!way) return [];
    const ways = way.length ? [way, ['nodes'], ['edges', 'node']] : [way];
    let linked = false;
    return candidates.flatMap(([key, selected]): RelationPlan[] => {
      const found = selected.name === spelled.name && ways.map((names) => follow(selected, names)).find(Boolean);
      if (!found) return [];
      const path = [key, ...found[0]] as const;
      const rows = this.rows(field.target!, found[1], [label, ...path].join('.'));
      const whole = selected.plain && !linked && (field.kind === 'one' || this.isWhole(spelled, selected));
      linked ||= whole !== false;
      if (whole !== true) this.unlinked.push(rows);
      return [{ path, field, rows, whole }];
    });
  }

  /** A `many` without arguments is whole, unless its dialect expects the server to cut it. */
  private isWhole(spelled: Selected, selected: Selected): RelationPlan['whole'] {
    if (!spelled.inner.get('pageInfo')?.inner.has('hasNextPage')) {
      return !spelled.nodes[0]!.arguments?.some(({ name }) => paging.test(name.value));
    }
    this.add(selected, fieldNode('pageInfo', fieldNode('hasNextPage')));
    return 'asked';
  }
}

/** The graph of a plan's values. */
export function valueGraph(values: readonly ValuePlan[]): AnyGraph {
  return values.map(({ field: { name }, members }) => (members ? { [name]: valueGraph(members) } : name));
}

/** The graph of all that a plan enters with its rows. */
export function graphOf({ values, relations }: RowPlan): AnyGraph {
  const links = relations.flatMap(({ field, rows, whole }) => (whole ? [{ [field.name]: graphOf(rows) }] : []));
  return [...valueGraph(values), ...links];
}

/** Matches the selections at the paths of `into` with the fields of their models, by the names that a dialect uses. */
export function planOf(document: Document, into: ReadonlyMap<string, Model.Type>, dialect: Dialect): Plan {
  const planner = new Planner(document, dialect);
  const roots = [...into].map(([label, model]) => {
    const path = label.split('.');
    const selected = path.reduce((parent, key) => parent.inner.get(key)!, document.root);
    return { path, rows: planner.rows(model, selected, label) };
  });
  const entrances = [...roots.map(({ rows }) => rows), ...planner.unlinked];
  return { operation: document.print(planner.additions), roots, entrances };
}
