import { DefinitionError, type Field, type Model } from '@rxrepo/data';
import {
  GraphQLError,
  GraphQLInputObjectType,
  GraphQLInt,
  GraphQLList,
  GraphQLObjectType,
  GraphQLScalarType,
  isEnumType,
  specifiedScalarTypes,
  type GraphQLFieldConfig,
  type GraphQLInputType,
  type GraphQLLeafType,
  type GraphQLOutputType,
} from 'graphql';
import { byWire, isRelation, type Fields, type Row } from '../fields.js';
import type { Database } from '../rows/database.js';
import { copyJson } from '../values/json.js';
import { isName, type Names } from './names.js';
import { enumType } from './params.js';

/** The GraphQL types of one value. */
interface Pair {
  readonly output: GraphQLOutputType;
  readonly input: GraphQLInputType;
}

/** Kinds that are not listed travel as `String`. */
const scalarNames: Partial<Record<Field['kind'], string>> = {
  int: 'Int',
  number: 'Float',
  boolean: 'Boolean',
  json: 'JSON',
};

function capitalised(name: string): string {
  return name.charAt(0).toUpperCase() + name.slice(1);
}

function listOf({ output, input }: Pair): Pair {
  return { output: new GraphQLList(output), input: new GraphQLList(input) };
}

/** Makes the GraphQL types of models and their fields, each once. */
export class Types {
  private readonly models = new Map<string, Pair>();
  private readonly leaves = new Map<string, GraphQLLeafType>(specifiedScalarTypes.map((type) => [type.name, type]));
  private readonly database: Database;
  private readonly names: Names;

  constructor(database: Database, names: Names, models: Iterable<Model.Type>) {
    this.database = database;
    this.names = names;
    for (const name of this.leaves.keys()) names.claim(name, 'GraphQL');
    for (const { type, fields, keyFields } of models) {
      // No operation spells out the name of an embedded model, so it may give way.
      if (keyFields.length)
        this.models.set(
          type,
          this.structure(fields, (suffix) => names.claim(type + suffix, type)),
        );
      else
        this.models.set(
          type,
          this.structure(fields, (suffix) => names.invent(type + suffix)),
        );
    }
  }

  /** `<Type>` and `<Type>Input`. */
  of(model: Model.Type): Pair {
    return this.models.get(model.type)!;
  }

  /** An object type and its input type. Their fields are made on first use, so that they may refer to each other. */
  private structure(fields: Fields, name: (suffix: string) => string): Pair {
    const owner = name('');
    let pairs: (readonly [Field, Pair])[] | undefined;
    const each = <Config>(configure: (field: Field, pair: Pair) => Config): Record<string, Config> => {
      pairs ??= [...byWire(fields).values()].map((field) => [field, this.pair(field, owner, field.wire)] as const);
      if (!pairs.length) throw new DefinitionError(`${owner}: it has no field that a server could store. Add one.`);
      return Object.fromEntries(pairs.map(([field, pair]) => [field.wire, configure(field, pair)]));
    };
    return {
      output: new GraphQLObjectType({ name: owner, fields: () => each((field, pair) => this.output(field, pair)) }),
      input: new GraphQLInputObjectType({
        name: name('Input'),
        fields: () => each((_, { input }) => ({ type: input })),
      }),
    };
  }

  private output(field: Field, { output: type }: Pair): GraphQLFieldConfig<Row, unknown, { first?: number | null }> {
    const { database } = this;
    if (field.kind !== 'many') return { type, resolve: (row) => database.read(row, field) };
    return {
      type,
      args: { first: { type: GraphQLInt } },
      resolve(row, { first }) {
        if ((first ?? 0) < 0) throw new GraphQLError(`${field.wire}: first cannot be negative.`);
        const members = database.read(row, field) as Row[] | null;
        if (field.inverse) database.target(field).sort(members!);
        return members?.slice(0, first ?? undefined);
      },
    };
  }

  private pair(field: Field, owner: string, wire: string): Pair {
    const { kind, target, item, fields } = field;
    const name = owner + capitalised(wire);
    if (isRelation(field) || !field.scalar) {
      if (target) return kind === 'many' ? listOf(this.of(target)) : this.of(target);
      if (item) return listOf(this.pair(item, owner, wire));
      if (fields) return this.structure(fields, (suffix) => this.names.invent(name + suffix));
    }
    const leaf = this.enumeration(field, name) ?? this.scalar(field, `${owner}.${wire}`);
    return { output: leaf, input: leaf };
  }

  /** An enum type, unless a member is not a name that GraphQL allows there. The members are checked on write anyway. */
  private enumeration({ values, scalar }: Field, name: string): GraphQLLeafType | undefined {
    if (!values?.every((value) => isName(value) && !/^(true|false|null)$/.test(value))) return undefined;
    if (!scalar) return enumType(this.names.invent(name), values);
    const known = this.leaves.get(scalar) ?? enumType(this.names.claim(scalar, name), values);
    if (isEnumType(known) && !values.every((value) => known.getValue(value))) {
      throw new DefinitionError(`${name}: the enum ${scalar} has other members elsewhere. Give both the same members.`);
    }
    this.leaves.set(scalar, known);
    return known;
  }

  private scalar({ kind, scalar }: Field, owner: string): GraphQLLeafType {
    const name = scalar ?? scalarNames[kind] ?? 'String';
    if (!this.leaves.has(name)) {
      const serialize = (value: unknown): unknown => copyJson(value, name);
      this.leaves.set(name, new GraphQLScalarType({ name: this.names.claim(name, owner), serialize }));
    }
    return this.leaves.get(name)!;
  }
}
