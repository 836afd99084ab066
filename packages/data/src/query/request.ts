import type { Field } from '../fields/field.js';
import type { Model } from '../model/model.js';

/** Wire values under wire names. A `one` is a row or `null`, a `many` a plain array of rows. */
export type Row = Record<string, unknown>;

/** One field to fetch. */
export interface Selected {
  /** The field. */
  readonly field: Field;
  /** What to fetch inside a relation, an object or an array of objects. */
  readonly selection?: Selection;
  /** The field's arguments as escaped GraphQL text without the parentheses: `first:5,order:ASC`. */
  readonly args?: string;
}

/** A checked graph with identifiers added. Equal graphs give the same array, so it can key a `WeakMap`. */
export type Selection = readonly Selected[];

/**
 * A comparison of one field. A null field passes `isNull` and nothing else. A field behind a missing `one` is null.
 * A path through a `many` passes if some member does.
 */
export interface Test {
  /** Tells it from other conditions. */
  readonly kind: 'test';
  /** The relations or objects to follow, then the field to compare, which is never a relation. */
  readonly path: readonly Field[];
  /** `like` and `notLike` ignore case and match anywhere: a SQL server needs the pattern between two `%`. */
  readonly operator:
    'eq' | 'ne' | 'gt' | 'gte' | 'lt' | 'lte' | 'in' | 'notIn' | 'like' | 'notLike' | 'isNull' | 'notNull';
  /** A wire value, never null; for `in` and `notIn` at least one of them; for the null tests, nothing. */
  readonly value?: unknown;
}

/** Two or more conditions, all or some of which must hold. */
export interface Junction {
  /** How the operands combine. */
  readonly kind: 'and' | 'or';
  /** Never empty. */
  readonly operands: readonly Condition[];
}

/** Holds where no member passes a test whose path leads through a `many`. */
export interface None {
  /** Tells it from other conditions. */
  readonly kind: 'none';
  /** The test that must fail. */
  readonly test: Test;
}

/** A filter's conditions with negations pushed into the tests and constants folded away. */
export type Condition = Test | Junction | None;

/** One sort key. */
export interface Order {
  /** The `one` relations or objects to follow, then the field. */
  readonly path: readonly Field[];
  /** The direction. */
  readonly dir: 'asc' | 'desc';
}

/** A condition in the form of a filter's `expression`. */
export type Expression<Path extends string = string> =
  | {
      /** A comparison. */
      readonly entity: {
        /** The field, with dots through relations. */
        readonly path: Path;
        /** `EQUAL` unless given. */
        readonly operator?:
          'EQUAL' | 'NOT_EQUAL' | 'GREATER_THAN' | 'GREATER_OR_EQUAL' | 'LESS_THAN' | 'LESS_OR_EQUAL' | 'LIKE';
        /** What to compare with. */
        readonly value: unknown;
      };
    }
  | {
      /** A combination. */
      readonly conjunction: {
        /** `AND` unless given. `AND_NOT`: every operand is false. `OR_NOT`: some operand is false. */
        readonly operator?: 'AND' | 'OR' | 'AND_NOT' | 'OR_NOT';
        /** The expressions to combine. */
        readonly operands: readonly Expression<Path>[];
      };
    };

/** A filter as plain JSON with wire names and values. Only what the caller asked for is present. */
export interface PlainFilter {
  /** All conditions, with every operator spelled out. Absent if `search` is the only one. */
  readonly expression?: Expression;
  /** Text to find literally in any string field. Beside other conditions it is part of `expression` instead. */
  readonly search?: string;
  /** The sort keys, most significant first. */
  readonly sort?: readonly {
    /** The field, with dots through relations. */
    readonly path: string;
    /** The direction. */
    readonly dir: 'asc' | 'desc';
  }[];
  /** The page, counted from 0. */
  readonly page?: number;
  /** Rows per page. */
  readonly size?: number;
  /** The list's own arguments. */
  readonly args?: Row;
}

/** Asks for the rows that match a filter. */
export interface FindAllRequest {
  /** The call. */
  readonly kind: 'findAll';
  /** The model. */
  readonly model: Model.Type;
  /** What to fetch of each row. */
  readonly selection: Selection;
  /** What rows must meet, `search` included. `undefined` matches all. */
  readonly condition: Condition | undefined;
  /** The caller's sort keys. A dialect adds the identifier if it can. */
  readonly order: readonly Order[];
  /** Rows to skip. */
  readonly offset: number;
  /** Rows wanted, at least 1, or `undefined` for all. The dialect follows pages if the server gives fewer. */
  readonly limit: number | undefined;
  /** `false` if the caller wants no `total`, so that the server need not count. */
  readonly count?: false;
  /** The `cursor` of an earlier page that ended at `offset`. The dialect may start there in place of skipping rows. */
  readonly after?: string;
  /** Arguments of the list that are no fields, as JSON. Never empty, and only for a dialect that `takesArgs`. */
  readonly args?: Row;
  /** The same as a plain filter. Reading it throws an `UnsupportedError` if `expression` cannot say it. */
  readonly filter: PlainFilter;
}

/** Asks for one row that has some values. */
export interface FindOneRequest {
  /** The call. */
  readonly kind: 'findOne';
  /** The model. */
  readonly model: Model.Type;
  /** What to fetch of the row. */
  readonly selection: Selection;
  /** The values, never empty. */
  readonly shape: Row;
  /** The same as a condition. */
  readonly condition: Condition;
  /** The identifier, if the shape is exactly that. */
  readonly id: Row | undefined;
}

/** One row to create or update. */
export interface Write {
  /** The whole identifier of a stored row, or `undefined` to create one. */
  readonly id: Row | undefined;
  /** The fields to set, foreign keys and embedded values included. A flat update has at least one. */
  readonly data: Row;
  /**
   * Relations to write with the row. A flat dialect gets them only if it `takesLinks`, and then only those that have no
   * foreign key, with members that are stored and have no `data`.
   */
  readonly links: readonly Link[];
  /** For an update, the loaded values and foreign keys of the row as the server last gave them, without the edits. */
  readonly base?: Row;
}

/** The change to one relation of a written row. */
export interface Link {
  /** The `one` or `many`. */
  readonly field: Field;
  /** The members that the client knows, in its order. For a `one`: the target, or nothing to unlink it. */
  readonly members: readonly Write[];
  /** Those of `members` that were not linked before. */
  readonly added: readonly Write[];
  /** The identifiers of members to unlink. Members that the client has not seen must stay. */
  readonly removed: readonly Row[];
}

/** Asks to create and update rows of one model. */
export interface SaveRequest {
  /** The call. `saveOne` has exactly one write. */
  readonly kind: 'saveOne' | 'saveAll';
  /** The model. */
  readonly model: Model.Type;
  /** What to fetch of each written row. */
  readonly selection: Selection;
  /** At least one. */
  readonly writes: readonly Write[];
}

/** Asks to delete rows of one model. */
export interface DeleteRequest {
  /** The call. `deleteOne` has exactly one identifier. */
  readonly kind: 'deleteOne' | 'deleteAll';
  /** The model. */
  readonly model: Model.Type;
  /** At least one; each is whole, and none occurs twice. */
  readonly ids: readonly Row[];
}

/** Asks to be told when the answer to a read may have changed. */
export interface PushRequest {
  /** The call. */
  readonly kind: 'push';
  /** The model. */
  readonly model: Model.Type;
  /** The read to follow. */
  readonly read: FindAllRequest | FindOneRequest;
  /** Every model that the read selects, filters or sorts by. */
  readonly models: readonly Model.Type[];
}

/** Asks to run a root field that is no table operation. */
export interface CallRequest {
  /** The call. */
  readonly kind: 'call';
  /** The first model in the result, or else the first that it affects or depends on, or else a stand-in. */
  readonly model: Model.Type;
  /** The root that has the field. */
  readonly type: 'query' | 'mutation';
  /** The field's name. */
  readonly name: string;
  /** The arguments that the function declares, by their names in the model. */
  readonly params: ReadonlyMap<string, Field>;
  /** The arguments that were given, as wire values under wire names. */
  readonly args: Row;
  /** The type of the one argument, `input`, that holds all the others, if they travel so. */
  readonly input: string | undefined;
  /** The fields that lead from the root field's value to the result. Empty if that is the result. */
  readonly path: readonly string[];
  /** The type of the result, and what to fetch inside it. Its field's name means nothing to the server. */
  readonly result: Selected;
}

/** A model call in plain, server-neutral form. */
export type Request = FindAllRequest | FindOneRequest | SaveRequest | DeleteRequest | PushRequest | CallRequest;
