import { UnsupportedError, defineModel, t, type Dialect, type Field, type Model } from '@rxrepo/data';
import { TypeInfo, parse, visit, visitWithTypeInfo, Kind, getNullableType, isListType, isObjectType } from 'graphql';
import type { GraphQLObjectType, GraphQLSchema } from 'graphql';
import { isCrud } from '../input/crud-dialects.js';
import type { Table } from '../recognise/server.js';
import { plain } from '../words.js';
import { rowOf } from './samples.js';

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

/** The request for one row by a made-up identifier. */
export function findRequest(model: Model.Type, selection: Dialect.Selection): Dialect.FindOne {
  const id = rowOf(model.keyFields);
  const tests = model.keyFields.map(
    (key) => ({ kind: 'test', path: [key], operator: 'eq', value: id[key.wire] }) as const,
  );
  const condition: Dialect.Condition = tests.length > 1 ? { kind: 'and', operands: tests } : tests[0]!;
  return { kind: 'findOne', model, selection, shape: id, condition, id };
}

/** The first operation of the first request that the dialect supports. */
function supportedStep(...requests: (() => Dialect.Steps<unknown>)[]): Dialect.Step | undefined {
  for (const request of requests) {
    try {
      return firstStep(request());
    } catch (error) {
      if (!(error instanceof UnsupportedError)) throw error;
    }
  }
  return undefined;
}

/** A place in an operation where the marker is selected. */
interface Location {
  /** The type that it is selected on, if the schema has one there. */
  readonly type: GraphQLObjectType | undefined;
  /** The fields that follow it. */
  readonly names: readonly string[];
  /** How many lists lie around it. */
  readonly lists: number;
}

/** Where markers stand in the operation that reads rows with one before `selection`, the outermost first. */
function locate(schema: GraphQLSchema, dialect: Dialect, model: Model.Type, selection: Dialect.Selection): Location[] {
  const marked = [{ field: marker }, ...selection];
  const step = supportedStep(
    () => dialect.findAll(listRequest(model, marked)),
    () => dialect.findOne(findRequest(model, marked)),
  );
  const info = new TypeInfo(schema);
  const found: Location[] = [];
  let lists = 0;
  if (!step) return found;
  const isList = (): number => Number(isListType(getNullableType(info.getType())));
  const visitor = visitWithTypeInfo(info, {
    Field: { enter: () => void (lists += isList()), leave: () => void (lists -= isList()) },
    SelectionSet({ selections }) {
      const names = selections.flatMap((node) => (node.kind === Kind.FIELD ? node.name.value : []));
      const at = names.findIndex((name) => plain(name) === marker.name);
      const type = info.getParentType();
      if (at >= 0) found.push({ type: isObjectType(type) ? type : undefined, names: names.slice(at + 1), lists });
    },
  });
  visit(parse(step.operation), visitor);
  return found;
}

/** Learns from the operations that a dialect writes what it calls things on the server, whichever dialect it is. */
export class Probe {
  /** Prepares to probe `dialect` against `schema`, which has these `tables`. */
  constructor(
    readonly schema: GraphQLSchema,
    readonly dialect: Dialect,
    readonly tables: readonly Table[] = [],
  ) {}

  /** The type of the rows that the dialect lists for a model, or else the type that has the model's name. */
  rowType(model: Model.Type): GraphQLObjectType | undefined {
    const named = [model.type, model.entity].map((name) => this.schema.getType(name)).find(isObjectType);
    return locate(this.schema, this.dialect, model, keySelection(model))[0]?.type ?? named;
  }

  /** The server's name for a field of a model. */
  fieldName(model: Model.Type, field: Field): string {
    const related = field.target?.keyFields.length ? keySelection(field.target) : undefined;
    return locate(this.schema, this.dialect, model, [{ field, selection: related }])[0]?.names[0] ?? field.wire;
  }

  /** Where the dialect looks for the rows of a relation, or `undefined` if it reads no row of the model by itself. */
  related(model: Model.Type, field: Field): { type: GraphQLObjectType | undefined; many: boolean } | undefined {
    const selection = [{ field: marker }, ...keySelection(field.target!)];
    const [outer, inner] = locate(this.schema, this.dialect, model, [{ field, selection }]);
    return outer?.type && inner && { type: inner.type, many: inner.lists > outer.lists };
  }

  #createStep(model: Model.Type, data: Dialect.Row): Dialect.Step | undefined {
    // crud() spells members as they are, and refuses a row that has only one value.
    return isCrud(this.dialect) ? undefined : supportedStep(() => this.dialect.save(createRequest(model, data)));
  }

  /** The server's name for an enum member, which `data` holds as its only text. */
  memberName(model: Model.Type, data: Dialect.Row, member: string): string {
    const texts = (value: unknown): unknown[] =>
      typeof value === 'object' && value ? Object.values(value).flatMap(texts) : [value];
    const step = this.#createStep(model, data);
    const sent = texts(step?.variables).filter((text) => typeof text === 'string');
    return sent.length === 1 ? sent[0]! : member;
  }
}
