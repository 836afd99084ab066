import type { GraphQLSchema } from 'graphql';
import { isRow } from '../../dialects/shared/reply.js';
import type { Server } from '../recognise/server.js';
import { Doubts, follow, type Answer, type Reader } from './doubts.js';
import { infer } from './infer.js';
import { argsOf } from './slots.js';

/** Sends one query, and gives its result if there is one. */
export type Send = (body: {
  query: string;
  variables: object;
}) => Promise<{ data?: unknown; errors?: unknown } | undefined>;

/** The most queries, and the most time for them. What is open after that stays a note. */
const maxQueries = 150;
const maxMilliseconds = 15_000;

/** A path as a selection: `(Page).items.id` is `...on Page{items{id}}`. */
function selectionOf(path: string): string {
  const steps = path.split('.').map((step) => step.replace(/^\((.*)\)$/, '...on $1'));
  return steps.reduceRight((inner, step) => `${step}{${inner}}`);
}

function answerOf(field: string, { data, errors }: { data?: unknown; errors?: unknown }): Answer {
  const value = field.split('.').reduce((inner, step) => (isRow(inner) ? inner[step] : undefined), data);
  return {
    value,
    at: (path) => follow(value, path),
    errors: (Array.isArray(errors) ? errors.filter(isRow) : []).map(({ message, extensions }) => ({
      message: String(message),
      code: isRow(extensions) ? extensions.code : undefined,
    })),
  };
}

/** A reader that asks nothing twice, and stops when its allowance is spent. */
function readerOf(send: Send): Reader {
  const answers = new Map<string, Answer | undefined>();
  const deadline = performance.now() + maxMilliseconds;
  return {
    async query({ name }, placements, paths) {
      const args = Object.entries(argsOf(placements) ?? {}).map(([key, value]) => ({
        name: key.split(':')[0]!,
        key,
        value,
      }));
      const list = (parts: string[]): string => (parts.length ? `(${parts.join(',')})` : '');
      const call = `${list(args.map((arg) => `${arg.name}:$${arg.name}`))}{${paths.map(selectionOf).join(' ')}}`;
      const steps = name.split('.');
      const root = steps.slice(0, -1).reduceRight((inner, step) => `${step}{${inner}}`, steps.at(-1)! + call);
      const body = {
        query: `query rxrepoPull${list(args.map(({ key }) => `$${key}`))}{${root}}`,
        variables: Object.fromEntries(args.map((arg) => [arg.name, arg.value])),
      };
      const text = JSON.stringify(body);
      if (!answers.has(text) && answers.size < maxQueries && performance.now() < deadline) {
        const reply = await send(body);
        answers.set(text, reply && answerOf(name, reply));
      }
      return answers.get(text);
    },
  };
}

/** Infers a schema's tables and config, having read from its server what settles the doubts about them. */
export async function settle(schema: GraphQLSchema, send: Send): Promise<Server> {
  const reader = readerOf(send);
  const answers = new Map<string, unknown>();
  // An answer can open the way to others, as the number of the first page does.
  for (;;) {
    const doubts = new Doubts(answers);
    const server = infer(schema, doubts);
    const known = answers.size;
    // What all tables share comes first, in case the allowance does not reach.
    const isOwn = ({ key }: { key: string }): number =>
      Number(/^(cap|longest|missing|key|like|isNull|notNull) ./.test(key));
    // The other probes must read the first page, so they wait for its number.
    const isPage = ({ key }: { key: string }): number => Number(key.startsWith('page '));
    for (const { key, probe } of [...doubts.open].sort((a, b) => isPage(b) - isPage(a) || isOwn(a) - isOwn(b))) {
      if (!isPage({ key }) && [...answers.keys()].slice(known).some((other) => isPage({ key: other }))) break;
      const answer = answers.has(key) ? undefined : await probe?.(reader);
      if (answer !== undefined) answers.set(key, answer);
    }
    if (answers.size === known) return server;
  }
}
