import { DefinitionError, refuse } from '../errors.js';
import { FieldInfo, NAME } from '../fields/field-info.js';
import type { Declaration } from '../fields/field-type.js';
import { isList, isPlain } from '../fields/plain.js';
import { t } from '../fields/t.js';
import { tableOf, type Table } from '../fields/table.js';
import { defineModel } from '../model/define-model.js';
import type { Dialect } from '../querier/dialect.js';
import { planOf, type Plan } from '../query/plan.js';
import { tablesIn } from '../transport/affects.js';
import type { Models } from '../transport/options.js';
import { encodeArguments } from './arguments.js';
import { plainCall } from './plain-call.js';
import { resultNode } from './result.js';
import type { Definition, Description } from './types.js';

type AnyDefinition = Definition & { readonly affects?: Models; readonly dependsOn?: Models };

/** The option in which each kind of function names other models. */
const RELATED = { query: 'dependsOn', mutation: 'affects' } as const;

/** The parts of a signature that need the models, which may be declared after the function. */
interface Resolved {
  /** A table with the one field `result`, so that a result is decoded, cached and followed as any row is. */
  readonly envelope: Table;
  readonly params: ReadonlyMap<string, FieldInfo>;
  readonly related: readonly Table[] | undefined;
}

/** A checked definition of a function. */
export class Signature implements Description {
  private resolved: Resolved | undefined;

  constructor(
    readonly type: 'query' | 'mutation',
    readonly field: string,
    private readonly definition: AnyDefinition,
  ) {
    const fail = (problem: string): never => {
      throw new DefinitionError(`${String(field)} ${problem}`);
    };
    const isName = (name: unknown): boolean => typeof name === 'string' && NAME.test(name);
    if (!isName(field)) fail('is no GraphQL name. Give the name of the root field.');
    if (!isPlain(definition)) fail('needs a definition, such as { returns: t.string() }.');
    const keys = ['args', 'input', 'path', 'returns', 'steps', RELATED[type]];
    const unknown = Object.keys(definition).find((key) => !keys.includes(key));
    if (unknown) fail(`has no option "${unknown}". Use ${keys.join(', ')}.`);
    const { args = {}, input, path, returns } = definition;
    if (!returns?.kind) fail('needs `returns`: a type from `t`, such as t.one(() => Album).');
    if (!isPlain(args)) fail('needs `args` as an object, such as { id: t.int() }.');
    if (input !== undefined && !isName(input)) fail('needs `input` to be the name of a GraphQL type.');
    if (path !== undefined && !(typeof path === 'string' && path.split('.').every(isName)))
      fail('needs `path` to be names of fields, with dots between them.');
  }

  get envelope(): Table {
    return this.resolve().envelope;
  }

  get params(): ReadonlyMap<string, FieldInfo> {
    return this.resolve().params;
  }

  /** The tables that it depends on or affects, if it names any. */
  get related(): readonly Table[] | undefined {
    return this.resolve().related;
  }

  get result(): FieldInfo {
    return this.envelope.fields.get('result')!;
  }

  /** The graph of the envelope for the graph of a result. */
  graphFor(graph: unknown): unknown[] {
    const { result, envelope } = this;
    if (graph !== undefined && !result.inner.fields)
      refuse(envelope.name, '', 'type', 'Its result has no fields, so it takes no graph. Pass `undefined`.');
    return [{ result: withLinks(result, graph) }];
  }

  planFor(graph: unknown): Plan {
    return planOf(this.envelope, this.graphFor(graph));
  }

  request(args?: object, graph?: unknown): Dialect.Call {
    const { type, field, params, envelope, result, definition } = this;
    return {
      kind: 'call',
      model: (firstTableIn(result) ?? this.related?.[0] ?? envelope).model,
      type,
      name: field,
      params,
      args: args === undefined ? {} : encodeArguments(`${field}()`, params, args),
      input: definition.input,
      path: definition.path?.split('.') ?? [],
      result: resultNode(this.planFor(graph)),
    };
  }

  steps(request: Dialect.Call, dialect: Dialect): Dialect.Steps<unknown> {
    return this.definition.steps?.(request, dialect) ?? dialect.call?.(request) ?? plainCall(request);
  }

  private resolve(): Resolved {
    if (this.resolved) return this.resolved;
    const { type, field, definition } = this;
    const envelope = tableOf(defineModel(field, { id: t.string(), result: definition.returns }));
    // No model has such a name, and no function with another path, so a snapshot cannot confuse them.
    envelope.name = `${field}()${definition.path ? `.${definition.path}` : ''}`;
    const params = Object.entries(definition.args ?? {}).map(
      ([name, declaration]) => [name, assertInput(new FieldInfo(envelope, name, declaration as Declaration))] as const,
    );
    const models = definition[RELATED[type]];
    return (this.resolved = {
      envelope,
      params: new Map(params),
      related: models && tablesIn(models, field, RELATED[type]),
    });
  }
}

function assertInput(param: FieldInfo): FieldInfo {
  const { declaration, fields } = param.inner;
  if (declaration.target) param.fail('is a relation, which no argument can be. Take an identifier or a t.object().');
  fields?.forEach(assertInput);
  return param;
}

/** The members of a `t.object`, or of those in an array, that is fetched field by field. */
function membersOf({ inner }: FieldInfo): FieldInfo[] {
  return inner.kind === 'object' && !inner.scalar ? [...inner.fields!.values()] : [];
}

function firstTableIn(field: FieldInfo): Table | undefined {
  return field.linked ? field.table : membersOf(field).map(firstTableIn).find(Boolean);
}

/** A graph in which an object without one of its own brings its rows too. In a model's default graph it would not. */
function withLinks(field: FieldInfo, graph: unknown): unknown {
  const members = membersOf(field);
  const entries = graph ?? members.map(({ name }) => name);
  if (!members.length || !isList(entries)) return graph;
  const expand = ([name, inner]: [string, unknown]): [string, unknown] => {
    const member = members.find((other) => other.name === name);
    return [name, member ? withLinks(member, inner) : inner];
  };
  return entries.map((item) => {
    const entry = typeof item === 'string' ? { [item]: undefined } : item;
    return isPlain(entry) ? Object.fromEntries(Object.entries(entry).map(expand)) : entry;
  });
}
