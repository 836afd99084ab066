import { defineModel, t, type Dialect, type Field, type Model } from '@rxrepo/data';
import { TypeInfo, parse, visit, visitWithTypeInfo, Kind, isObjectType } from 'graphql';
import type { GraphQLObjectType, GraphQLSchema } from 'graphql';
import { plain } from '../words.js';

/** A field that no server has. Where it turns up in an operation, the dialect selects the fields of a row. */
const marker = defineModel('Marker', { rxrepomarker: t.string() }).fields.get('rxrepomarker')!;

/** The first operation of a request. A dialect does no I/O, so nothing is sent. */
export function firstStep(steps: Dialect.Steps<unknown> | undefined): Dialect.Step | undefined {
  const first = steps?.next();
  return first?.done ? undefined : first?.value;
}

/** The selection of a model's identifier. */
export function keySelection(model: Model.Type): Dialect.Selection {
  return model.keyFields.map((field) => ({ field }));
}

/** The request for every row of a model. */
export function listRequest(model: Model.Type, selection: Dialect.Selection): Dialect.FindAll {
  return {
    kind: 'findAll',
    model,
    selection,
    condition: undefined,
    order: [],
    offset: 0,
    limit: undefined,
    filter: {},
  };
}

/** The request to create one row. */
export function createRequest(model: Model.Type, data: Dialect.Row): Dialect.Save {
  return { kind: 'saveOne', model, selection: keySelection(model), writes: [{ id: undefined, data, links: [] }] };
}

/** What stands beside the marker in the operation that lists rows with `selection`, and in which type. */
function locate(
  schema: GraphQLSchema,
  dialect: Dialect,
  model: Model.Type,
  selection: Dialect.Selection,
): { type?: GraphQLObjectType; names: string[] } {
  const step = firstStep(dialect.findAll(listRequest(model, [{ field: marker }, ...selection])));
  const info = new TypeInfo(schema);
  let found: ReturnType<typeof locate> = { names: [] };
  if (!step) return found;
  const visitor = visitWithTypeInfo(info, {
    SelectionSet({ selections }) {
      const names = selections.flatMap((node) => (node.kind === Kind.FIELD ? node.name.value : []));
      const at = names.findIndex((name) => plain(name) === marker.name);
      const type = info.getParentType();
      if (at >= 0) found = { type: isObjectType(type) ? type : undefined, names: names.slice(at + 1) };
    },
  });
  visit(parse(step.operation), visitor);
  return found;
}

/** Learns from the operations that a dialect writes what it calls things on the server, whichever dialect it is. */
export class Probe {
  /** Prepares to probe `dialect` against `schema`. */
  constructor(
    readonly schema: GraphQLSchema,
    readonly dialect: Dialect,
  ) {}

  /** The type of the rows that the dialect lists for a model, or else the type that has the model's name. */
  rowType(model: Model.Type): GraphQLObjectType | undefined {
    const named = [model.type, model.entity].map((name) => this.schema.getType(name)).find(isObjectType);
    return locate(this.schema, this.dialect, model, keySelection(model)).type ?? named;
  }

  /** The server's name for a field of a model. */
  fieldName(model: Model.Type, field: Field): string {
    const related = field.target?.keyFields.length ? keySelection(field.target) : undefined;
    return locate(this.schema, this.dialect, model, [{ field, selection: related }]).names[0] ?? field.wire;
  }

  /** The server's name for an enum member, which `data` holds as its only text. */
  memberName(model: Model.Type, data: Dialect.Row, member: string): string {
    const texts = (value: unknown): unknown[] =>
      typeof value === 'object' && value ? Object.values(value).flatMap(texts) : [value];
    const step = firstStep(this.dialect.save(createRequest(model, data)));
    const sent = texts(step?.variables).filter((text) => typeof text === 'string');
    return sent.length === 1 ? sent[0]! : member;
  }
}
