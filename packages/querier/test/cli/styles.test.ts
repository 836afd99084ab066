import { buildSchema } from 'graphql';
import { describe, expect, it } from 'vitest';
import { Project } from './project.js';
import { exercise, pulled } from './pulled.js';
import { styles } from './styles.js';

/** What the main model of each style can do. `roots` are its list, count, find, create, update and delete. */
const expected: Record<keyof typeof styles, { type: string; [ability: string]: unknown }> = {
  'Apollo Server by hand': {
    type: 'Album',
    roots: 'fetchAlbums - fetchAlbumById newAlbum changeAlbum eraseAlbum',
    where: { year: 'eq gt gte lt lte', format: 'eq ne in notIn', artist: 'eq in' },
    sort: '',
    creates: 'title year artist tags',
    updates: 'title year format tags',
  },
  TypeGraphQL: {
    type: 'Person',
    roots: 'people - person addPerson modifyPerson removePerson',
    where: {},
    sort: 'name age companyId',
    creates: 'name age companyId company',
    updates: 'name age',
  },
  graphene: {
    type: 'RecipeNode',
    roots: 'allRecipes - node createRecipe - deleteRecipe',
    where: { name: 'eq in like', minutes: 'gt gte isNull notNull', category: 'eq in' },
    sort: 'name minutes',
    creates: 'name minutes category',
    updates: '',
  },
  'graphql-ruby': {
    type: 'Story',
    roots: 'stories - story storyCreate storyUpdate storyDestroy',
    where: {},
    sort: 'headline publishedAt',
    creates: 'headline publishedAt',
    updates: 'headline publishedAt',
  },
  ent: {
    type: 'Todo',
    roots: 'todos - node createTodo updateTodo -',
    where: {
      id: 'eq ne in notIn',
      text: 'eq ne in notIn like notLike',
      rank: 'eq ne gt gte lt lte in notIn isNull notNull',
      parent: 'eq ne in notIn',
    },
    sort: 'text rank',
    creates: 'text rank parent labels',
    updates: 'text rank parent labels',
  },
  'Hot Chocolate': {
    type: 'Book',
    roots: 'books - bookById addBook - deleteBook',
    where: { title: 'eq ne in notIn', pages: 'eq ne gt gte in notIn isNull notNull' },
    sort: 'title pages',
    creates: 'title pages',
    updates: '',
  },
  Lighthouse: {
    type: 'Post',
    roots: 'posts - post upsertPost upsertPost deletePost',
    where: { title: 'eq ne gt gte in notIn isNull notNull', viewCount: 'eq ne gt gte in notIn isNull notNull' },
    sort: 'title viewCount',
    creates: 'title author readers',
    updates: 'title author readers',
  },
  Spring: {
    type: 'CustomerDto',
    roots: 'findAllCustomers - findCustomerById registerCustomer updateCustomer deleteCustomerById',
    where: { active: 'eq ne in notIn' },
    sort: '',
    creates: 'fullName active',
    updates: 'fullName active',
  },
  'snake case with natural and composite keys': {
    type: 'visa',
    roots: 'list_visas - read_visa insert_visa patch_visa drop_visa',
    where: { countryCode: 'eq in', days: 'gt gte', country: 'eq in' },
    sort: '',
    creates: 'countryCode holder days',
    updates: 'days',
  },
  Amplify: {
    type: 'Post',
    roots: 'listPosts - getPost createPost updatePost deletePost',
    where: { title: 'eq ne gt gte in notIn' },
    sort: '',
    creates: 'id title blogID',
    updates: 'title blogID',
  },
  Prisma: {
    type: 'Post',
    roots: 'findManyPost findManyPostCount findUniquePost createOnePost updateOnePost deleteOnePost',
    where: { body: 'eq ne in notIn like notLike isNull notNull' },
    sort: 'id title body',
    creates: 'title body authorId',
    updates: 'title body views authorId',
  },
  'nestjs-query': {
    type: 'Task',
    roots: 'tasks - task createOneTask updateOneTask deleteOneTask',
    where: { title: 'eq in like notLike', points: 'eq ne in notIn isNull notNull' },
    sort: 'id title',
    creates: 'title points',
    updates: 'title points',
  },
  Strapi: {
    type: 'Dish',
    roots: 'dishes_connection - dish createDish updateDish deleteDish',
    where: { name: 'eq in like isNull notNull' },
    sort: 'documentId name',
    creates: 'name chef',
    updates: 'name chef',
  },
  Directus: {
    type: 'articles',
    roots: 'articles - articles_by_id create_articles_item update_articles_item delete_articles_item',
    where: { title: 'eq ne in notIn like isNull notNull' },
    sort: 'id title',
    creates: 'id title',
    updates: 'title',
  },
  Vendure: {
    type: 'Facet',
    roots: 'facets - facet createFacet updateFacet deleteFacet',
    where: { code: 'eq ne in notIn isNull notNull' },
    sort: 'id code',
    creates: 'code',
    updates: 'code',
  },
  'json-graphql-server': {
    type: 'Post',
    roots: 'allPosts _allPostsMeta Post createPost updatePost removePost',
    where: { id: 'eq in', title: 'eq in', views: 'eq ne lt lte in notIn', userId: 'eq in', user: 'eq in' },
    sort: 'title views userId',
    creates: 'title views userId',
    updates: 'title views userId',
  },
  Dgraph: {
    type: 'Film',
    roots: 'queryFilm aggregateFilm getFilm addFilm updateFilm deleteFilm',
    where: { id: 'eq ne in notIn', year: 'eq gt gte in' },
    sort: 'title year',
    creates: 'title year',
    updates: 'title year',
  },
  Neo4j: {
    type: 'Movie',
    roots: 'movies - movies createMovies updateMovies deleteMovies',
    where: { id: 'eq ne in notIn', title: 'eq in' },
    sort: 'title',
    creates: 'title',
    updates: 'title',
  },
  'a team with words of its own': {
    type: 'Book',
    roots: 'browseBooks - lookupBook registerBook reviseBook discardBook',
    where: { price: 'gte' },
    sort: '',
    creates: 'isbn title price',
    updates: 'title price',
  },
  'operations in groups, under another noun': {
    type: 'Person',
    roots: 'employee - employee employee - employee',
    where: {},
    sort: '',
    creates: 'name',
    updates: '',
  },
};

describe('pull, on a server of no known convention', () => {
  it.each(Object.keys(styles) as (keyof typeof styles)[])('understands the style of %s', async (name) => {
    const { exports } = await pulled(styles[name]);
    const schema = buildSchema(`${styles[name]} scalar AWSDateTime scalar AWSURL`, { assumeValidSDL: true });
    const { type } = expected[name];
    const { where, sort, creates, updates, ...rest } = exercise(schema, exports.models, exports.dialect).abilities[
      type
    ]!;
    const roots = [rest.list, rest.count, rest.find, rest.create, rest.update, rest.delete];
    expect({ type, roots: roots.map((root) => root ?? '-').join(' '), where, sort, creates, updates }).toEqual(
      expected[name],
    );
  });

  it('writes files that compile', { timeout: 120_000 }, async () => {
    const files: Record<string, string> = {};
    for (const name of ['Apollo Server by hand', 'ent', 'Lighthouse', 'Prisma', 'Dgraph'] as const) {
      files[`${Object.keys(files).length}.ts`] = (await pulled(styles[name])).text;
    }
    expect(new Project(files).compile(...Object.keys(files))).toEqual([]);
  });

  it.each<[keyof typeof styles, string]>([
    ['Apollo Server by hand', 't.one<Artist>(() => Artist, { required: true })'],
    ['Apollo Server by hand', "createdAt: t.date({ scalar: 'Date', generated: true })"],
    ['TypeGraphQL', 'companyId: t.int({ readonly: true })'],
    ['TypeGraphQL', "'id: Int!': '$id|number'"],
    ['graphql-ruby', "lockVersion: '$base.lockVersion'"],
    ['Amplify', "{ id: '$id', _version: '$base._version' }"],
    ['Amplify', "t.date({ scalar: 'AWSDateTime', generated: true })"],
    ['a team with words of its own', "'marker: String': '$after'"],
    ['Spring', 'resend: true'],
    ['Spring', "page: '$page0'"],
    ['json-graphql-server', "'page: Int': '$page',"],
    ['Lighthouse', "total: 'paginatorInfo.total'"],
    ['Hot Chocolate', "errors: { at: 'errors', message: '(Error).message' }"],
    ['Vendure', "ok: { at: 'result', is: 'DELETED' }"],
    ['ent', "clear: { 'clear<Field>': true }"],
  ])('writes for %s: %s', async (name, text) => {
    expect((await pulled(styles[name])).text).toContain(text);
  });

  it('says once what the models share', async () => {
    const table = (name: string, plural: string) => `
      type ${name} { id: ID!, name: String } input ${name}Input { name: String }
      extend type Query { list${plural}(limit: Int, offset: Int): [${name}!]! }
      extend type Mutation { add${name}(input: ${name}Input!): ${name}, drop${name}(id: ID!): Boolean }`;
    const { text } = await pulled(`type Query type Mutation ${table('Song', 'Songs')} ${table('Cactus', 'Cacti')}`);
    expect(text.slice(text.indexOf('export const dialect'))).toBe(`export const dialect = crud({
  list: { field: 'list<Names>', args: { 'limit: Int': '$limit', 'offset: Int': '$offset' } },
  create: { field: 'add<Name>', args: { 'input: <Name>Input!': '$data' } },
  delete: { field: 'drop<Name>', args: { 'id: ID!': '$id' }, confirm: true },
  models: { Cactus: { plural: 'Cacti' } },
});
`);
  });

  it('keeps the limits that the schema states in words', async () => {
    const { text } = await pulled(`
      type Note { id: ID!, "The latest 20." replies: [Note!]!, tags("At most 50." first: Int = 5): [Note!]! }
      type Query { notes("Between 1 and 30." limit: Int, offset: Int): [Note!]! }`);
    expect([...text.matchAll(/max: (\d+)/g)].map(([, max]) => Number(max)).sort()).toEqual([20, 30, 50]);
  });
});
