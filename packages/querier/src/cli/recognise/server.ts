import type { Dialect, Field, Model } from '@rxrepo/data';
import type { GraphQLField, GraphQLInputObjectType, GraphQLObjectType, GraphQLSchema, GraphQLType } from 'graphql';

/** A field of an output type. */
export type OutputField = GraphQLField<unknown, unknown>;

/** What a server may withhold for a table that it lists. */
export type Operation = 'findAll' | 'findOne' | 'create' | 'update' | 'saveAll' | 'delete' | 'deleteAll';

/** The options of a dialect, or the names of one model. They are plain JSON. */
export type Settings = Record<string, unknown>;

/** The root fields and types that belong to one row type. */
export interface Endpoint {
  /** The type of a row. */
  readonly type: GraphQLObjectType;
  /** Other types in which the server gives the same rows. They have all its columns, but may lack relations. */
  readonly aliases?: readonly GraphQLObjectType[];
  /** The sets of columns by which the server finds one row. Empty if the schema shows none. */
  readonly uniques: readonly (readonly string[])[];
  /** The columns of a new row. */
  readonly insert: GraphQLInputObjectType | undefined;
  /** The columns that can change. */
  readonly update: GraphQLInputObjectType | undefined;
  /** The type of a condition, whose operators tell what an unknown scalar holds. */
  readonly filter: GraphQLInputObjectType | undefined;
  /** What the server does not offer. */
  readonly lacks: readonly Operation[];
  /** The server's names under the dialect's keys. Those from which others derive come first. */
  readonly names: Readonly<Record<string, string | null | undefined>>;
}

/** How one kind of server, found in a schema, spells things. */
export interface Convention {
  /** The server's name, for people. */
  readonly label: string;
  /** The module that exports the dialect's function. */
  readonly module: string;
  /** The name of that function. */
  readonly factory: string;
  /** Its options, less `names`. */
  readonly options: Settings;
  /** Whether `names` is a function of the model rather than a table by type. */
  readonly namesByCall?: boolean;
  /** One for each table or view. */
  readonly endpoints: readonly Endpoint[];
  /** Whether a field whose type is an object, but no table, is a column. */
  readonly embeds: boolean;
  /** Tells the identifier from the columns, where a schema may hide it. */
  assumeIdentifier?(type: GraphQLObjectType): readonly string[] | undefined;
  /** The row type of a field that the dialect can read as a `many`. */
  rowsOf(type: GraphQLType): GraphQLObjectType | undefined;
  /** The names that the dialect would use for a model with these overrides. */
  namesOf(model: Model.Type, overrides: Settings): object;
  /** Overrides for single fields. */
  fieldOverrides?(model: Model.Type, endpoint: Endpoint): Settings;
  /** The dialect with these overrides by model type. */
  dialect(names: Record<string, Settings>): Dialect;
}

/** Finds its convention in a schema. No endpoints mean that the server is of another kind. */
export type Recogniser = (schema: GraphQLSchema) => Convention;

/** The type of a column. */
export interface Value {
  /** The `t.*` type. `custom` passes values through as they are. */
  readonly kind: Exclude<Field['kind'], 'one' | 'many'>;
  /** The GraphQL type, unless it is built in and follows from the kind. */
  readonly scalar?: string;
  /** The members of an `enum`. */
  readonly values?: readonly string[];
  /** The elements of an `array`. */
  readonly item?: Value;
  /** The fields of an `object`, by their names on the server. */
  readonly fields?: ReadonlyMap<string, Value>;
}

/** A field that holds a value. */
export interface Column {
  /** The server's field. */
  readonly field: OutputField;
  /** Its type in the model. */
  value: Value;
  /** Whether a new row is refused without it. */
  required: boolean;
  /** Whether no write takes it. */
  generated: boolean;
  /** Whether only a new row takes it. */
  readonly: boolean;
}

/** A field that leads to other rows. */
export interface Relation {
  /** The server's field. */
  readonly field: OutputField;
  /** How many rows. */
  readonly kind: 'one' | 'many';
  /** Their table. */
  readonly target: Table;
  /** The column that holds the identifier of the target of a `one`, if the schema tells. */
  key?: Column;
  /** The `one` that points back from the target of a `many`, if the schema tells. */
  inverse?: Relation;
  /** Whether a new row is refused without a `one` that has no key column. */
  required?: boolean;
}

/** What becomes one model. */
export interface Table extends Endpoint {
  /** The server's names for the columns that identify a row. */
  readonly identifier: readonly string[];
  /** Its values, in the schema's order. */
  readonly columns: Column[];
  /** Its relations, in the schema's order. */
  readonly relations: Relation[];
}

/** Names in the schema, by what the user should know about them. */
export class Remarks extends Map<string, string[]> {
  /** Adds `subject` to those for which `remark` holds. */
  add(subject: string, remark: string): void {
    if (this.has(remark)) this.get(remark)!.push(subject);
    else this.set(remark, [subject]);
  }
}

/** A schema as tables. */
export interface Server {
  /** The kind of server. */
  readonly convention: Convention;
  /** Those that can be models, by the name of their type. */
  readonly tables: readonly Table[];
  /** The root fields that the tables use, and those that are other spellings of what they do. */
  readonly used: ReadonlySet<OutputField>;
  /** What is left out, by reason. */
  readonly skipped: Remarks;
  /** What is worth a look, by advice. */
  readonly notes: Remarks;
}
