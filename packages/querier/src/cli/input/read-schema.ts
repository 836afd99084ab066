import {
  GraphQLError,
  buildClientSchema,
  buildSchema,
  isTypeDefinitionNode,
  parse,
  type GraphQLSchema,
  type IntrospectionQuery,
} from 'graphql';
import { reasonOf } from '../terminal.js';
import { shown, type Connection } from './connection.js';
import { fetchSchema } from './fetch-schema.js';
import { readText } from './read-text.js';

function fromIntrospection(json: unknown): GraphQLSchema {
  const { data } = json as { data?: unknown };
  const result = (data ?? json) as Partial<IntrospectionQuery>;
  if (!result.__schema) throw new Error('The JSON has no __schema');
  return buildClientSchema({ __schema: result.__schema }, { assumeValid: true });
}

/** AppSync has these scalars built in, so its schemas use them without declaring them. */
function undeclaredScalars(text: string): string {
  const used = new Set(text.match(/\bAWS(Date|Time|DateTime|Timestamp|Email|JSON|Phone|URL|IPAddress)\b/g));
  const declared = new Set(
    parse(text).definitions.flatMap((node) => (isTypeDefinitionNode(node) ? node.name.value : [])),
  );
  return [...used].map((name) => (declared.has(name) ? '' : `\nscalar ${name}`)).join('');
}

function fromText(text: string): GraphQLSchema {
  if (!text.trim()) throw new Error('The file is empty');
  if (text.includes('\0')) throw new Error('The file is not text in UTF-8 or UTF-16');
  if (/^\s*[{[]/.test(text)) return fromIntrospection(JSON.parse(text));
  // Servers print directives that they do not declare, and those make no difference to the models.
  return buildSchema(text.includes('AWS') ? text + undeclaredScalars(text) : text, { assumeValid: true });
}

/** Whether a schema's source is a running server, and not a file. */
export function isUrl(source: string): boolean {
  return /^https?:\/\//i.test(source);
}

/** The schema at a URL, or in a file of SDL or introspection JSON. */
export async function readSchema(source: string, connection: Connection): Promise<GraphQLSchema> {
  const remote = isUrl(source);
  if (!remote && /^[a-z][\w+.-]+:\/\//i.test(source)) {
    throw new Error(`${shown(source)} is not an HTTP URL. Give the GraphQL server's URL, or a schema file.`);
  }
  const content = remote ? await fetchSchema(source, connection) : await readText(source);
  try {
    const schema = typeof content === 'string' ? fromText(content) : fromIntrospection(content);
    if (!schema.getQueryType()) throw new Error('It has no query type');
    return schema;
  } catch (error) {
    const line = error instanceof GraphQLError && error.locations ? `, line ${error.locations[0]?.line}` : '';
    const wayOut = `Give the server's whole SDL or introspection JSON.`;
    throw new Error(`${shown(source)}${line}: not a usable schema. ${reasonOf(error)} ${wayOut}`, { cause: error });
  }
}
