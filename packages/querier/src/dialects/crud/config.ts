/**
 * How one server spells its operations, as plain JSON. What is left out is unsupported.
 *
 * The keys of {@link CrudConfig.Model} hold for all models. An entry of `models` overrides them: `list`, `count`,
 * `find`, `create`, `update`, `delete`, `where`, `sort` and `links` key by key, anything else whole. `false` removes a
 * section or a key. Fields go by their wire names throughout.
 *
 * @example
 * crud({
 *   list: { field: '<names>', args: { 'offset: Int': '$offset', 'limit: Int': '$limit' }, rows: 'items' },
 *   find: { field: '<name>', args: { 'id: ID!': '$id' } },
 *   create: { field: 'create<Name>', args: { 'input: <Name>Input!': '$data' } },
 *   models: { Person: { plural: 'People', create: { field: 'signUp' } }, Genre: { create: false } },
 * });
 */
export interface CrudConfig extends CrudConfig.Sections {
  /** What differs for single models, by their `type`. */
  readonly models?: Readonly<Record<string, CrudConfig.Model>>;
  /** Functions that need more than their declaration: by name, or by `query.name` and `mutation.name` on a clash. */
  readonly functions?: Readonly<Record<string, CrudConfig.Call>>;
  /** The values of `extensions.code` that mean an expired login, beside those that every querier knows. */
  readonly unauthorized?: readonly string[];
}

/** The parts of a {@link CrudConfig}. */
export namespace CrudConfig {
  /**
   * JSON with placeholders.
   *
   * - `<Name>`, `<name>`, `<Names>` and `<names>` stand for the model's name and plural, and `<Type>` for its GraphQL
   *   type. They work anywhere in any text, also in keys, paths and types. Where a field is concerned, so do `<field>`,
   *   `<Field>` and `<FIELD>`: `createdAt`, `CreatedAt` and `CREATED_AT`.
   * - A text that starts with `$` stands for a value: `$data`, or one member of it, `$data.title`. `$data` then holds
   *   only the other members. A member that nothing takes is an `UnsupportedError`. Append `|number` or `|string` to
   *   convert the value, and write `$$` for a plain `$`.
   * - The key `...` spreads an object. A key without a value is left out, and so is an object that loses all its
   *   keys that way.
   */
  export type Template = string | number | boolean | null | readonly Template[] | { readonly [key: string]: Template };

  /**
   * Arguments as `'name: Type': template`. Each travels as a variable, and is left out if it has no value.
   *
   * A type with `!` is always sent, as `{}` or `[]` for an empty `$where`, `$sort`, `$data` or object. So leave out the
   * `!` of an argument that has a default on the server.
   */
  export type Args = Readonly<Record<string, Template>>;

  /**
   * The way to a value in a reply: field names between dots, such as `edges.node`. It leads through lists. A step in
   * parentheses narrows a union or an interface: `(CreateAlbumSuccess).album`. The empty path is the value itself.
   */
  export type Path = string;

  /** A section as a model overrides it: any key may be left out, or removed with `false`. */
  export type Override<Section> = { readonly [Key in keyof Section]?: Section[Key] | false } | false;

  /** What can be said for all models and for one. */
  export interface Sections {
    /** Reads many rows. */
    readonly list?: Override<List>;
    /** Counts rows in a root field of its own. */
    readonly count?: Override<Count>;
    /** Reads one row. Without it, the row is looked for in the list. */
    readonly find?: Override<Find>;
    /** Creates one row. */
    readonly create?: Override<Create>;
    /** Updates one row. */
    readonly update?: Override<Update>;
    /** Deletes one row. */
    readonly delete?: Override<Delete>;
    /** Spells `$where`. */
    readonly where?: Override<Where>;
    /** Spells `$sort`. */
    readonly sort?: Override<Sort>;
    /** How a model's `many` fields are read, unless `relations` names them. The default is a plain, whole array. */
    readonly members?: Members | false;
    /** How relations without a key column are written, unless `inputs` names them. */
    readonly links?: Override<Links>;
    /** The errors that mean "no such row". The default is a code or an error type that ends in `NOT_FOUND`. */
    readonly missing?: Missing | false;
  }

  /** What can be said for one model. */
  export interface Model extends Sections {
    /** `<Name>`. The default is the model's `entity`. */
    readonly name?: string;
    /** `<Names>`. The default is the model's `plural`. */
    readonly plural?: string;
    /** How single `many` fields are read. `{}` is a plain, whole array. */
    readonly relations?: Readonly<Record<string, Members>>;
    /** How single fields are written, in both `create` and `update`. */
    readonly inputs?: Inputs;
    /** The mutations of single `many` fields that no `create` or `update` takes. */
    readonly linkers?: Readonly<Record<string, Linkers>>;
  }

  /** The mutations that change a relation that has no key column. */
  export interface Linkers {
    /** Adds a member. */
    readonly add?: Linker;
    /** Takes a member out, and does not delete it. */
    readonly remove?: Linker;
    /** Sets a `one` to a row or to null, or a `many` to a whole list, where `add` or `remove` is lacking. */
    readonly set?: Linker;
  }

  /** One such mutation. Its `args` have the row as `$id` and the member as `$value`. A read shows whether it worked. */
  export interface Linker extends Operation {
    /** `false` if the `set` of a `one` takes no null. */
    readonly clear?: false;
    /** An object in its value, unless that is a scalar. */
    readonly row?: Path;
    /** A text that comes with success and failure alike. It explains a call that did nothing. */
    readonly reason?: Path;
  }

  /** A root field. */
  export interface Operation {
    /** Its name, after those of any fields that it lies under: `viewer.albums`. */
    readonly field: string;
    /** Its arguments. */
    readonly args?: Args;
    /** Where its value reports errors as data. */
    readonly errors?: Errors | readonly Errors[];
  }

  /**
   * A list of rows, and how it pages. Its `args` may use `$limit`, and one of `$offset`, `$page0` and `$page1` (the page
   * number, counted from 0 or 1), or `$after` (a `cursor`). A page that is shorter than asked is never taken for the
   * last on that ground alone. `$page` is an optional page number whose start is not known: finding it out costs two
   * more requests for any page but the first. `$page01` is the same for a number that must be sent.
   *
   * For a `many`, names such as `<Name>` are those of its target.
   */
  export interface Members {
    /** The arguments. */
    readonly args?: Args;
    /** The rows. The default is the value itself. */
    readonly rows?: Path;
    /** The number of rows on all pages. */
    readonly total?: Path;
    /** The Boolean that says whether rows follow. */
    readonly more?: Path;
    /**
     * The `$after` of the next page: `pageInfo.endCursor`, or a `nextToken` that is null at the end. A path through the
     * rows, such as `edges.cursor` or `items.id`, takes the last row's.
     */
    readonly cursor?: Path;
    /**
     * The largest `$limit` to send; 100 by default if the list can page. For a list that cannot, it is the server's cap:
     * a reply of that many rows may be cut, and is an error.
     */
    readonly max?: number;
    /**
     * For a `many` with a limit but no pages and no `max`: the limit's default, if that may also be the server's cap. A
     * shorter reply is whole. One of just this length may be cut, like a longer one of a round length.
     */
    readonly defaultLimit?: number;
  }

  /** The list of a model. Its `args` may also use `$where`, `$sort`, and a filter's `args` one by one: `$args.tag`. */
  export interface List extends Operation, Members {
    /** Values for the members of `$where` and `$args` that `args` names, and that a filter does not give. */
    readonly defaults?: Readonly<Record<string, Template>>;
  }

  /** A count. Its `args` may use `$where` and `$args`. A list whose filter it cannot take goes uncounted. */
  export interface Count extends Operation {
    /** The number. The default is the value itself. */
    readonly total?: Path;
  }

  /**
   * A read of one row. Its `args` use `$id`: the identifier's value, or for a composite one an object, whose parts are
   * such as `$id.albumId`. `$by.slug` offers another unique field.
   */
  export interface Find extends Operation {
    /** The row, or a list of it. The default is the value itself. */
    readonly row?: Path;
  }

  /** A create. Its `args` use `$data`. With none of `row`, `id` and `ok`, the value itself is the row. */
  export interface Create extends Operation {
    /** The written row, or a list of it. Without it, the row is read afterwards. */
    readonly row?: Path;
    /** Whether `row` lacks the model's relations, so that a save with some in its graph reads the row afterwards. */
    readonly flat?: true;
    /** The written row's identifier, if only that comes back. */
    readonly id?: Path;
    /** What says that the row was written. */
    readonly ok?: Ok;
    /** A text that comes with success and failure alike. It explains a write that did nothing. */
    readonly reason?: Path;
    /** The fields and relations that can be written. The default is all. */
    readonly takes?: readonly string[];
    /** How single fields are written here, over the model's `inputs`. */
    readonly inputs?: Inputs;
  }

  /**
   * An update. Its `args` must use the whole `$id`. They may use stored values, such as `$base.version`, and `$mask`, the
   * list of the keys of `$data`.
   */
  export interface Update extends Create {
    /** `true` if a refusal looks like a success. An update that leaves all its values as they were then fails. */
    readonly confirm?: true;
    /**
     * The fields and relations that must be sent even if unchanged, or `true` for all that it `takes`. They are read
     * just before the update.
     */
    readonly resend?: readonly string[] | true;
  }

  /**
   * A delete. Its `args` must use the whole `$id`, and may use `$base`. With neither `row` nor `ok`, the value itself is
   * a scalar that says whether a row was deleted.
   */
  export interface Delete extends Operation {
    /** An object, such as the deleted row, or a list of it, that is there only if a row was deleted. */
    readonly row?: Path;
    /** What says that a row was deleted. */
    readonly ok?: Ok;
    /** A text that comes with success and failure alike. It explains a delete that did nothing. */
    readonly reason?: Path;
    /** `true` if the reply does not show whether a row was deleted. The row is then read before and after. */
    readonly confirm?: true;
  }

  /** A scalar that shows success: by being other than `false`, `0`, `null` and `[]`, or by having a certain value. */
  export type Ok =
    | Path
    | {
        /** The scalar. */
        readonly at: Path;
        /** Its value on success, such as `DELETED`. */
        readonly is: string | number | boolean | null;
      };

  /** Errors that come as data. */
  export interface Errors {
    /** The error or the list of them: `userErrors`, `(ValidationError)`, `(OperationInfo).messages`. */
    readonly at: Path;
    /** Within an error, its text. `''` if the error is a text itself. Without it, the type's name is used. */
    readonly message?: Path;
    /** Within an error, the input that it is about: a name, a dotted path or a list of names. */
    readonly field?: Path;
    /** Within an error, its code. */
    readonly code?: Path;
  }

  /** The errors that mean "no such row", whether they come as GraphQL errors or as data. */
  export interface Missing {
    /** Values of `extensions.code` or of an error's `code`, or names of error types. */
    readonly codes?: readonly string[];
    /** A regular expression for the message. Case is ignored. */
    readonly message?: string;
  }

  /**
   * A comparison that a server may have. The four that match text must ignore case. `ilike` gets a SQL pattern such as
   * `%a_c%`, and `icontains` plain text. One that is missing is made from others where that is exact.
   */
  export type Operator =
    | 'eq'
    | 'ne'
    | 'gt'
    | 'gte'
    | 'lt'
    | 'lte'
    | 'in'
    | 'notIn'
    | 'isNull'
    | 'notNull'
    | 'ilike'
    | 'notIlike'
    | 'icontains'
    | 'notIcontains';

  /**
   * The spelling of each operator: a text, which is `<op>` in `test`, or a whole template in place of `test`, such as
   * `{ '<field>': { exists: false } }`. For `isNull` and `notNull`, `$value` is `true`.
   */
  export type Operators = { readonly [Name in Operator]?: Template };

  /** The operators of a field: the name of one of `groups`, some of `operators`, or spellings of its own. */
  export type FieldOperators = string | readonly Operator[] | Operators;

  /** How conditions are spelled. */
  export interface Where {
    /**
     * One comparison, with `<field>`, `<op>` and `$value`. The default is `{ '<field>': { '<op>': '$value' } }`. Others
     * are `{ '<field><op>': '$value' }` and `[{ field: '<field>', kind: '<op>', value: '$value' }]`.
     */
    readonly test?: Template;
    /** The operators. */
    readonly operators?: Operators;
    /** Named sets of operators, for `fields` to refer to. */
    readonly groups?: Readonly<Record<string, readonly Operator[] | Operators>>;
    /**
     * The fields that can be filtered by; by default all, with all operators. `true` gives a field all operators, and
     * lets a relation be entered. A dotted key such as `artist.id` is compared as one field, whose `<field>` is `artist`.
     */
    readonly fields?: Readonly<Record<string, FieldOperators | true>>;
    /** `<field>` for those keys of `fields` that the filter names otherwise: `{ 'artist.id': 'artistId' }`. */
    readonly names?: Readonly<Record<string, string>>;
    /**
     * The key that takes a list of conditions that must all hold, or a template with `$conditions`. A server that chains
     * them has `{ '...': '$first', AND: '$rest' }`. Without it, conditions stand side by side if their keys differ.
     */
    readonly and?: Template;
    /** As `and`, for conditions of which one must hold. */
    readonly or?: Template;
    /** The key that takes a condition to negate, or a template with `$where`. */
    readonly not?: Template;
    /** A condition on a `one` or an embedded object, with the target's `$where`: `{ '<field>': { is: '$where' } }`. */
    readonly one?: Template;
    /** A condition that some member of a `many` meets: `{ '<field>': { some: '$where' } }`. */
    readonly some?: Template;
    /** A condition that no member meets. */
    readonly none?: Template;
    /**
     * `true` if `ne` and the other negations never match null, as in SQL, or else the fields that are never null. Other
     * fields that are not `required` get a `notNull` beside each negation.
     */
    readonly excludesNulls?: readonly string[] | true;
  }

  /** How sort keys are spelled. */
  export interface Sort {
    /**
     * One key, with `<field>`, and `<dir>` or `$dir`: `{ '<field>': '$dir' }`, `'<FIELD>_<dir>'`. `$index` counts the
     * keys up from 0, and `$priority` down to 1. For separate arguments, make an object and use `$sort.field` in `args`.
     */
    readonly key: Template;
    /** The direction upward. The default is `ASC`. */
    readonly asc?: string | number | boolean;
    /** The direction downward. The default is `DESC`. */
    readonly desc?: string | number | boolean;
    /**
     * How several keys make `$sort`: a `list`, one `object`, or text with a `comma` or a `space` between them. Without
     * it, the server takes one key. Servers rarely see the order of an object's keys, so `object` needs `$priority`.
     */
    readonly combine?: 'list' | 'object' | 'comma' | 'space';
    /** The fields that can be sorted by, with dots through relations. The default is all. */
    readonly fields?: readonly string[];
    /** For fields that the sort names otherwise: that name, or whole keys such as `{ desc: 'NEWEST' }`. */
    readonly names?: Readonly<Record<string, string | { readonly [Dir in 'asc' | 'desc']?: Template }>>;
    /** A key behind a `one` or an embedded object, with the inner key as `$sort`: `{ '<field>': '$sort' }`. */
    readonly one?: Template;
    /** `$sort` for a list without sort keys, if the server needs one and cannot sort by the identifier. */
    readonly default?: Template;
  }

  /**
   * How fields are written: by templates, or under another name, where a `one` is its identifier and a `many` the list
   * of all. The key `*` stands for all other fields that are no relations.
   */
  export type Inputs = Readonly<Record<string, string | Input>>;

  /**
   * Templates for the part of `$data` that writes one field. `$value` is the field's value; for a `one` it is the
   * target's identifier, and for a `many` a list with `each` for every member.
   */
  export interface Input {
    /**
     * Sets the value: `{ '<field>Id': '$value' }`, `{ '<field>': { connect: { id: '$value' } } }`. For a `many` it
     * replaces all members, so the stored ones are read first; `add` and `remove` are preferred.
     */
    readonly set?: Template;
    /** Sets null: `{ '<field>': { disconnect: true } }`. The default is null under the one key of `set`. */
    readonly clear?: Template | false;
    /** Adds members to a `many`. */
    readonly add?: Template;
    /** Removes members from a `many`. */
    readonly remove?: Template;
    /** One member, with `$id`: `{ id: '$id' }`. The default is `$id`. */
    readonly each?: Template;
  }

  /** How relations without a key column are written. */
  export interface Links {
    /** A `one`. */
    readonly one?: Input;
    /** A `many`. */
    readonly many?: Input;
  }

  /** What a function's declaration cannot say. Paths start at the root field's value. */
  export interface Call {
    /** The root field, if it lies under others: `viewer.search`. */
    readonly field?: string;
    /** The result, in place of the declared `path`: `(PublishSuccess).album`. */
    readonly result?: Path;
    /** What says that it worked. */
    readonly ok?: Ok;
    /** Where it reports errors as data. */
    readonly errors?: Errors | readonly Errors[];
    /**
     * For a result that is a `many`: its rows and pages, with paths from the result and `args` for the root field. A
     * query is followed to its end, or to the caller's own limit.
     * A caller who gives a position gets that one page.
     */
    readonly members?: Members;
  }
}
