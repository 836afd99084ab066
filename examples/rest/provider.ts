import { UnsupportedError } from '@rxrepo/data';
import { ProviderQuerier, type Provider } from '@rxrepo/querier';
import { Review } from './models.js';

/** A review as the REST server spells it. */
interface Row {
  id: number;
  album_id: number;
  stars: number;
  text: string;
}

function unsupported(what: string): never {
  throw new UnsupportedError(`Review: the REST server cannot ${what}.`);
}

/** The server knows only `field=value`. Any other condition is refused, because dropping it would give wrong rows. */
function conditions(expression: Provider.Filter['expression']): [string, unknown][] {
  if (!expression) return [];
  if ('conjunction' in expression) {
    const { operator, operands } = expression.conjunction;
    return operator === 'AND' ? operands.flatMap(conditions) : unsupported(`combine conditions with ${operator}`);
  }
  const { path, operator, value } = expression.entity;
  return operator === 'EQUAL' && !path.includes('.') ? [[path, value]] : unsupported(`test ${path} with ${operator}`);
}

/** Connects `Review` to the REST server at `origin`. */
export function reviewProvider(origin: string): ProviderQuerier<Row, number> {
  function send(method: string, path: string, body?: object): Promise<Response> {
    return fetch(origin + path, {
      method,
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify(body),
    });
  }

  async function read<T>(response: Response): Promise<T> {
    if (!response.ok) throw new Error(`The review server answered with HTTP ${response.status}.`);
    return (response.status === 204 ? undefined : await response.json()) as T;
  }

  async function list(parameters: [string, unknown][]): Promise<Provider.Page<Row>> {
    const query = new URLSearchParams(parameters.map(([name, value]) => [name, String(value)]));
    if (new Set(query.keys()).size < query.size) unsupported('test a field twice');
    return read(await send('GET', query.size ? `/reviews?${query}` : '/reviews'));
  }

  return new ProviderQuerier<Row, number>(Review, {
    findAll({ expression, search, sort, ...paging }) {
      if (search || sort) unsupported('search or sort');
      return list([...conditions(expression), ...Object.entries(paging)]);
    },
    findOne: async (shape) => (await list(Object.entries(shape))).result[0],
    create: async (data) => read<Row>(await send('POST', '/reviews', data)),
    async update(id, patch) {
      const response = await send('PATCH', `/reviews/${id}`, patch);
      return response.status === 404 ? null : read<Row>(response);
    },
    async delete(id) {
      const response = await send('DELETE', `/reviews/${id}`);
      return response.status === 404 ? false : read(response);
    },
  });
}
