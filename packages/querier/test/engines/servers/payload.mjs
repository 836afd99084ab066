// A shop on Payload, with its own schema, resolvers and validation rules. Its HTTP route needs Next.js, so the end of
// this file stands in for it.
import { postgresAdapter } from '@payloadcms/db-postgres';
import { configToSchema } from '@payloadcms/graphql';
import { createHandler } from 'graphql-http/lib/use/http';
import { buildConfig, createLocalReq, getPayload } from 'payload';

const anyone = () => true;
const access = { read: anyone, create: anyone, update: anyone, delete: anyone };

const config = await buildConfig({
  secret: 'for tests only',
  telemetry: false,
  typescript: { autoGenerate: false },
  admin: { importMap: { autoGenerate: false } },
  db: postgresAdapter({ pool: { connectionString: process.env.DATABASE_URL } }),
  collections: [
    {
      slug: 'brands',
      access,
      fields: [
        { name: 'name', type: 'text', required: true },
        { name: 'country', type: 'text' },
        { name: 'products', type: 'join', collection: 'products', on: 'brand' },
      ],
    },
    { slug: 'categories', access, fields: [{ name: 'name', type: 'text', required: true, unique: true }] },
    {
      slug: 'products',
      access,
      fields: [
        { name: 'title', type: 'text', required: true, unique: true },
        { name: 'summary', type: 'textarea' },
        { name: 'price', type: 'number' },
        { name: 'stock', type: 'number' },
        { name: 'featured', type: 'checkbox' },
        { name: 'condition', type: 'select', options: ['new', 'used', 'refurbished'] },
        { name: 'releasedAt', type: 'date' },
        { name: 'brand', type: 'relationship', relationTo: 'brands' },
        { name: 'categories', type: 'relationship', relationTo: 'categories', hasMany: true },
      ],
    },
  ],
  graphQL: {
    mutations: ({ GraphQLInt, GraphQLNonNull }, { collections }) => ({
      restockProduct: {
        type: collections.products.graphQL.type,
        args: { id: { type: new GraphQLNonNull(GraphQLInt) }, amount: { type: new GraphQLNonNull(GraphQLInt) } },
        async resolve(_, { id, amount }, { req }) {
          const product = { collection: 'products', id, depth: 0, req };
          const { stock } = await req.payload.findByID(product);
          return req.payload.update({ ...product, data: { stock: (stock ?? 0) + amount } });
        },
      },
    }),
  },
});

const payload = await getPayload({ config });
const { schema, validationRules } = configToSchema(config);

/** The form that Payload's route gives to an error of a resolver. */
function present({ message, locations, path, originalError: { name, data, status = 500 } = {} }) {
  const extensions = { name, data, statusCode: status };
  return { message: status === 500 ? 'Something went wrong.' : message, locations, path, extensions };
}

export const listener = createHandler({
  schema,
  context: async () => ({ req: await createLocalReq({ req: { payloadAPI: 'GraphQL' } }, payload), headers: {} }),
  validationRules: (_, args, standard) => [...standard, ...validationRules(args)],
  onOperation: (_, __, result) => (result.errors ? { ...result, errors: result.errors.map(present) } : result),
});
