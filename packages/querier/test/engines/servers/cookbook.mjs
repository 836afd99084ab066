// A cookbook written by hand, in the manner of a REST API: the noun before the verb, page numbers from 1, a page size
// that is capped silently, relations cut to five rows unless asked, updates that replace the whole row, errors as data.
import { DateResolver } from 'graphql-scalars';
import { createSchema, createYoga } from 'graphql-yoga';
import { columnOf, db, migrate, transaction, violationOf } from './database.mjs';

await migrate(`
  create table chef (id serial primary key, name text not null unique, city text);
  create table diet (id serial primary key, name text not null unique);
  create table recipe (
    id serial primary key, title text not null unique, notes text, minutes int, cost float8, tested boolean,
    course text, cooked_on date, chef_id int references chef
  );
  create table recipe_diet (
    recipe_id int references recipe on delete cascade, diet_id int references diet on delete cascade,
    primary key (recipe_id, diet_id)
  );
`);

const typeDefs = /* GraphQL */ `
  scalar Date

  enum Course {
    STARTER
    MAIN
    DESSERT
  }

  type Chef {
    id: Int!
    name: String!
    city: String
    recipes(take: Int = 5, skip: Int = 0): [Recipe!]!
  }

  type Diet {
    id: Int!
    name: String!
  }

  type Recipe {
    id: Int!
    title: String!
    notes: String
    minutes: Int
    cost: Float
    tested: Boolean
    course: Course
    cookedOn: Date
    chef: Chef
    diets(take: Int = 5, skip: Int = 0): [Diet!]!
  }

  type PageMeta {
    page: Int!
    pageCount: Int!
    totalCount: Int!
  }

  type ChefPage {
    results: [Chef!]!
    meta: PageMeta!
  }

  type DietPage {
    results: [Diet!]!
    meta: PageMeta!
  }

  type RecipePage {
    results: [Recipe!]!
    meta: PageMeta!
  }

  input TextMatch {
    equals: String
    notEquals: String
    oneOf: [String!]
    contains: String
    isNull: Boolean
  }

  input IntMatch {
    equals: Int
    notEquals: Int
    oneOf: [Int!]
    greaterThan: Int
    lessThan: Int
    isNull: Boolean
  }

  input RecipeWhere {
    title: TextMatch
    notes: TextMatch
    minutes: IntMatch
    chefId: IntMatch
    or: [RecipeWhere!]
  }

  enum RecipeSortField {
    TITLE
    MINUTES
    COOKED_ON
  }

  enum SortOrder {
    ASCENDING
    DESCENDING
  }

  type Query {
    chef(chefId: Int!): Chef
    chefs(page: Int, perPage: Int): ChefPage!
    diets(page: Int, perPage: Int): DietPage!
    recipe(recipeId: Int!): Recipe
    recipes(where: RecipeWhere, sortBy: RecipeSortField, sortOrder: SortOrder, page: Int, perPage: Int): RecipePage!
    randomRecipe: Recipe
  }

  input Reference {
    id: Int!
  }

  input ChefInput {
    name: String!
    city: String
  }

  input DietInput {
    name: String!
  }

  input RecipeInput {
    title: String!
    notes: String
    minutes: Int
    cost: Float
    tested: Boolean
    course: Course
    cookedOn: Date
    chef: Reference
  }

  type UserError {
    field: [String!]
    message: String!
  }

  type ChefResult {
    chef: Chef
    userErrors: [UserError!]!
  }

  type DietResult {
    diet: Diet
    userErrors: [UserError!]!
  }

  type RecipeResult {
    recipe: Recipe
    userErrors: [UserError!]!
  }

  type DestroyResult {
    success: Boolean!
    userErrors: [UserError!]!
  }

  type Mutation {
    chefCreate(chef: ChefInput!): ChefResult!
    chefUpdate(chefId: Int!, chef: ChefInput!): ChefResult!
    chefDestroy(chefId: Int!): DestroyResult!
    dietCreate(diet: DietInput!): DietResult!
    recipeCreate(recipe: RecipeInput!): RecipeResult!
    recipeUpdate(recipeId: Int!, recipe: RecipeInput!): RecipeResult!
    recipeDestroy(recipeId: Int!): DestroyResult!
    recipeDuplicate(recipeId: Int!, title: String!): RecipeResult!
    recipeDietAdd(recipeId: Int!, dietId: Int!): RecipeResult!
    recipeDietsRemove(recipeId: Int!): DestroyResult!
  }
`;

const MAX_PAGE_SIZE = 30;

const matchers = {
  equals: (column, value) => `${column} = ${value}`,
  notEquals: (column, value) => `${column} <> ${value}`,
  oneOf: (column, value) => `${column} = any(${value})`,
  contains: (column, value) => `strpos(${column}, ${value}) > 0`,
  greaterThan: (column, value) => `${column} > ${value}`,
  lessThan: (column, value) => `${column} < ${value}`,
  isNull: (column, value) => `(${column} is null) = ${value}`,
};

/** Gives the SQL of a `where`, and adds its parameters to `values`. */
function conditionOf({ or, ...fields }, values) {
  const conditions = Object.entries(fields).flatMap(([field, match]) =>
    Object.entries(match ?? {}).map(([name, value]) => matchers[name](columnOf(field), `$${values.push(value)}`)),
  );
  if (or) conditions.push(`(${or.map((branch) => conditionOf(branch, values)).join(' or ') || 'false'})`);
  return `(${conditions.join(' and ') || 'true'})`;
}

const pageOf = (table) => async (_, args) => {
  const page = Math.max(args.page ?? 1, 1);
  const size = Math.min(Math.max(args.perPage ?? 10, 1), MAX_PAGE_SIZE);
  const values = [];
  const rows = `from ${table} where ${conditionOf(args.where ?? {}, values)}`;
  const order = `${args.sortBy ?? 'id'} ${args.sortOrder === 'DESCENDING' ? 'desc' : 'asc'}, id`;
  const { count } = await db.one(`select count(*)::int ${rows}`, ...values);
  return {
    results: await db.all(`select * ${rows} order by ${order} limit ${size} offset ${(page - 1) * size}`, ...values),
    meta: { page, pageCount: Math.ceil(count / size), totalCount: count },
  };
};

const related =
  (rows) =>
  ({ id }, { take, skip }) =>
    db.all(`select * from ${rows} order by id limit $2 offset $3`, id, Math.min(take, MAX_PAGE_SIZE), skip);

const refusal = (message, field = null) => ({ success: false, userErrors: [{ field, message }] });

/** A mutation whose result holds the row under `name`, or the reasons why it was refused. */
const mutation = (name, work) => async (_, args) => {
  try {
    const row = await transaction((tx) => work(tx, args));
    return row ? { [name]: row, success: true, userErrors: [] } : refusal(`That ${name} does not exist`);
  } catch (error) {
    const violation = violationOf(error);
    if (!violation) throw error;
    if (violation.kind === 'duplicate') return refusal('Has already been taken', [name, violation.field]);
    if (violation.field === 'id') return refusal(`That ${name} is still in use`);
    return refusal('Is not valid', [name, violation.field.replace(/Id$/, '')]);
  }
};

/** Every column gets a value, so an update clears what its input leaves out. */
const columns = (names, values) => Object.fromEntries(names.map((name) => [name, values[name] ?? null]));
const chefColumns = (chef) => columns(['name', 'city'], chef);
const recipeColumns = (recipe) => ({
  ...columns(['title', 'notes', 'minutes', 'cost', 'tested', 'course', 'cookedOn'], recipe),
  chefId: recipe.chef?.id ?? null,
});

const resolvers = {
  Date: DateResolver,
  Chef: { recipes: related('recipe where chef_id = $1') },
  Recipe: {
    chef: ({ chefId }) => db.find('chef', chefId),
    diets: related('diet join recipe_diet on diet_id = id where recipe_id = $1'),
  },
  Query: {
    chef: (_, { chefId }) => db.find('chef', chefId),
    chefs: pageOf('chef'),
    diets: pageOf('diet'),
    recipe: (_, { recipeId }) => db.find('recipe', recipeId),
    recipes: pageOf('recipe'),
    randomRecipe: () => db.one('select * from recipe order by random() limit 1'),
  },
  Mutation: {
    chefCreate: mutation('chef', (tx, { chef }) => tx.insert('chef', chefColumns(chef))),
    chefUpdate: mutation('chef', (tx, { chefId, chef }) => tx.update('chef', chefId, chefColumns(chef))),
    chefDestroy: mutation('chef', (tx, { chefId }) => tx.remove('chef', chefId)),
    dietCreate: mutation('diet', (tx, { diet }) => tx.insert('diet', diet)),
    recipeCreate: mutation('recipe', (tx, { recipe }) => tx.insert('recipe', recipeColumns(recipe))),
    recipeUpdate: mutation('recipe', (tx, { recipeId, recipe }) =>
      tx.update('recipe', recipeId, recipeColumns(recipe)),
    ),
    recipeDestroy: mutation('recipe', (tx, { recipeId }) => tx.remove('recipe', recipeId)),
    recipeDuplicate: mutation('recipe', async (tx, { recipeId, title }) => {
      const original = await tx.find('recipe', recipeId);
      return original && tx.insert('recipe', { ...original, id: undefined, title });
    }),
    recipeDietAdd: mutation('recipe', async (tx, link) => {
      await tx.insert('recipe_diet', link);
      return tx.find('recipe', link.recipeId);
    }),
    recipeDietsRemove: mutation('recipe', async (tx, { recipeId }) => {
      await tx.all('delete from recipe_diet where recipe_id = $1', recipeId);
      return tx.find('recipe', recipeId);
    }),
  },
};

export const listener = createYoga({ schema: createSchema({ typeDefs, resolvers }) });
