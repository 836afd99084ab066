import { defineMutation, defineQuery, t } from '@rxrepo/data';
import type { Awaitable, Dialect, Live, LiveState, Model } from '@rxrepo/data';
import type { Document } from './document.js';
import { graphOf, planOf, type Plan } from './plan.js';
import { present, rowsIn } from './reply.js';
import type { AnyGraph } from './spelling.js';
import type { DocumentDefinition } from './types.js';

/** What the function behind a document gives: the reply as JSON, and for each entrance of the plan its models. */
type Answer = { readonly reply: string } & Readonly<Record<`rows${number}`, readonly { row: object | null }[]>>;

/** The function behind a document, without the types that its definition cannot have. */
interface Untyped {
  (args: object, graph: AnyGraph, options?: object): Awaitable<Answer>;
  watch(args: object, graph: AnyGraph, options?: object): Live<LiveState<Answer | null>>;
}

/** The answer behind each result that a caller has. While it lives, a snapshot of the scope has it. */
const answers = new WeakMap<object, Answer>();

/** Variables as JSON. What has no one spelling there is left for the function's validation to refuse. */
function toJson(value: unknown): unknown {
  if (typeof value === 'bigint') return String(value);
  if (value instanceof Date) return Number.isNaN(+value) ? value : value.toISOString();
  if (Array.isArray(value)) return value.map(toJson);
  if (typeof value !== 'object' || !value || Object.getPrototypeOf(value) !== Object.prototype) return value;
  return Object.fromEntries(Object.entries(value).map(([key, inner]) => [key, toJson(inner)]));
}

/** A short text that differs between documents, whose operations may well have the same name. */
function hashOf(text: string): string {
  let [low, high] = [0x811c9dc5, text.length];
  for (let index = 0; index < text.length; index++) {
    low = Math.imul(low ^ text.charCodeAt(index), 0x01000193);
    high = Math.imul(high, 31) + text.charCodeAt(index);
  }
  return `${low >>> 0}-${high >>> 0}`;
}

/** Runs a document under one dialect, as a function whose result holds the reply and its rows. */
export class Runner {
  private readonly plan: Plan;
  private readonly fn: Untyped;
  private readonly graph: AnyGraph;
  private readonly hash: string;
  private readonly results = new WeakMap<Answer, object>();

  constructor(
    document: Document,
    into: ReadonlyMap<string, Model.Type>,
    related: Pick<DocumentDefinition<unknown, unknown>, 'affects' | 'dependsOn'>,
    dialect: Dialect,
  ) {
    const plan = (this.plan = planOf(document, into, dialect));
    const { name, type } = document;
    const { operation, entrances } = plan;
    // Each row has an object of its own, so that a deleted one leaves a gap and the others keep their places.
    const lists = entrances.map(
      ({ model }, at) => [`rows${at}`, t.array(t.object({ row: t.one(() => model) }))] as const,
    );
    const definition = {
      ...related,
      args: { document: t.string(), variables: t.json() },
      returns: t.object({ reply: t.string(), ...Object.fromEntries(lists) }),
      *steps({ args }: Dialect.Call): Dialect.Steps<unknown> {
        const data = yield { operation, variables: args.variables as Dialect.Row };
        const rows = rowsIn(name, dialect, plan, data).map((list, at) => [`rows${at}`, list.map((row) => ({ row }))]);
        return { reply: JSON.stringify(data), ...Object.fromEntries(rows) } as unknown;
      },
    };
    this.fn = (type === 'query' ? defineQuery : defineMutation)(name, definition) as unknown as Untyped;
    this.graph = ['reply', ...entrances.map((rows, at) => ({ [`rows${at}`]: [{ row: graphOf(rows) }] }))];
    this.hash = hashOf([operation, ...entrances.flatMap(({ label, model }) => [label, model.type])].join());
  }

  call(variables: unknown, options: object | undefined): Awaitable<Answer> {
    return this.fn(this.argumentsFor(variables), this.graph, options);
  }

  watch(variables: unknown, options: object | undefined): Live<LiveState<Answer | null>> {
    return this.fn.watch(this.argumentsFor(variables), this.graph, options);
  }

  /** What the caller gets: the same object for the same answer. */
  resultOf(answer: Answer): object {
    let result = this.results.get(answer);
    if (!result) {
      const models = this.plan.roots.map((_, at) => answer[`rows${at}`]!.map(({ row }) => row));
      result = present(this.plan, JSON.parse(answer.reply) as Dialect.Row, models);
      this.results.set(answer, result);
      answers.set(result, answer);
    }
    return result;
  }

  private argumentsFor(variables: unknown): object {
    return { document: this.hash, variables: toJson(variables ?? {}) };
  }
}
