import { QuerierError, type Dialect, type Model } from '@rxrepo/data';
import { Kind, getOperationAST, isInputType, parse, typeFromAST, validate } from 'graphql';
import type { GraphQLObjectType, GraphQLSchema, OperationDefinitionNode } from 'graphql';
import { checkInput } from '../check/input.js';
import type { Probe } from '../check/probe.js';
import type { Server } from '../recognise/server.js';
import { fieldOf } from '../recognise/shapes.js';
import { reasonOf } from '../terminal.js';
import type { Described } from './described.js';
import { resultProblems, type ResultRules } from './result-types.js';
import { argumentsOf, enumsIn, opaque } from './samples.js';

/** An operation, and what the schema has against its text. */
interface Verdict {
  readonly definition: OperationDefinitionNode;
  readonly errors: readonly string[];
}

/** How often a dialect may answer a refusal with another spelling. */
const mostAttempts = 3;

/** Compares functions with a schema, by the operations that a dialect writes for them. It sends none. */
export class FunctionChecker {
  private readonly verdicts = new Map<string, Verdict>();
  /** The enums whose every member the server is known to take. */
  private readonly soundEnums = new Set<string>();

  constructor(
    private readonly schema: GraphQLSchema,
    private readonly dialect: Dialect,
    private readonly rules: ResultRules,
  ) {}

  /** What would make a call fail, each fault once. */
  problemsOf(fn: Described): string[] {
    try {
      const request = fn.request();
      const full = this.attempt(fn, { ...request, args: argumentsOf(fn.params) });
      if (full.errors.length) return [...new Set(full.errors)];
      const least = this.attempt(fn, { ...request, args: this.leastArguments(fn) });
      const results = full.definition ? resultProblems(this.schema, this.rules, request, full.definition) : [];
      const needed = least.errors.map((message) => `${message} Mark it as required.`);
      return [...new Set([...needed, ...this.enumProblems(fn, request), ...results])];
    } catch (error) {
      return [reasonOf(error)];
    }
  }

  /** The required arguments, with those that have a default. A made-up value may break a rule; then without those. */
  private leastArguments(fn: Described): Dialect.Row {
    try {
      return fn.request(argumentsOf(fn.params, { least: true, key: 'name' })).args;
    } catch {
      return argumentsOf(fn.params, { least: true });
    }
  }

  private enumProblems(fn: Described, request: Dialect.Call): string[] {
    const enums = new Map(enumsIn(fn.params).map(({ scalar, values }) => [[scalar, ...values!].join(), values!]));
    const rounds = Math.max(0, ...[...enums].map(([key, { length }]) => (this.soundEnums.has(key) ? 0 : length)));
    const problems: string[] = [];
    for (let member = 1; member < rounds; member++) {
      problems.push(...this.attempt(fn, { ...request, args: argumentsOf(fn.params, { member }) }).errors);
    }
    // An enum that names no type may stand for another one in each place.
    if (!problems.length) for (const key of enums.keys()) if (!key.startsWith(',')) this.soundEnums.add(key);
    return problems;
  }

  /** Judges the first operation of a call. A dialect hears of a refusal as from a server, and may then try another. */
  private attempt(fn: Described, request: Dialect.Call): Partial<Verdict> & Pick<Verdict, 'errors'> {
    const steps = fn.steps(request, this.dialect);
    let next = steps.next();
    let verdict: Verdict | undefined;
    for (let attempts = 0; !next.done && attempts < mostAttempts; attempts++) {
      verdict = this.judge(next.value.operation);
      if (!verdict.errors.length) return { ...verdict, errors: this.refusedValues(verdict, next.value.variables) };
      const errors = verdict.errors.map((message) => ({ message }));
      try {
        next = steps.throw(new QuerierError(errors[0]!.message, { kind: 'graphql', errors }));
      } catch {
        break;
      }
    }
    return verdict ?? { errors: [] };
  }

  private judge(operation: string): Verdict {
    const known = this.verdicts.get(operation);
    if (known) return known;
    const document = parse(operation, { noLocation: true });
    const definition = getOperationAST(document)!;
    const root = this.schema.getRootType(definition.operation);
    // The types and arguments of a missing root field would say nothing new.
    const missing = definition.selectionSet.selections.flatMap((node) =>
      node.kind === Kind.FIELD && !node.name.value.startsWith('__') && !fieldOf(root, node.name.value)
        ? `The server has no ${definition.operation} ${node.name.value}.`
        : [],
    );
    const errors = missing.length ? missing : validate(this.schema, document).map(({ message }) => short(message));
    this.verdicts.set(operation, { definition, errors });
    return { definition, errors };
  }

  private refusedValues({ definition }: Verdict, variables: Dialect.Row = {}): string[] {
    const messages: string[] = [];
    for (const { variable, type: node } of definition.variableDefinitions ?? []) {
      const type = typeFromAST(this.schema, node);
      const name = variable.name.value;
      if (!isInputType(type) || variables[name] === undefined) continue;
      checkInput(variables[name], type, (path, value, { message }) => {
        if (value === opaque) return;
        messages.push(`${[name, ...path.filter((key) => typeof key === 'string')].join('.')}: ${short(message)}`);
      });
    }
    return messages;
  }
}

function short(message: string): string {
  return message.replace(/ Did you mean .*/, '').replace(/(cannot represent [^:]*): .*/, '$1.');
}

/** How the functions of a models file, given by name, differ from the schema of `probe`. */
export function functionProblems(
  probe: Probe,
  functions: ReadonlyMap<string, Described>,
  server: Server | undefined,
): string[] {
  const checker = new FunctionChecker(probe.schema, probe.dialect, {
    isRowOf(model, type) {
      const own = rowTypeOf(probe, model);
      const aliases = server?.tables.find((table) => table.type === own)?.aliases ?? [];
      return !own || [own, ...aliases].some((other) => other === type);
    },
    oneFromList: server?.convention.factory === 'hasura',
  });
  return [...functions].flatMap(([name, fn]) => checker.problemsOf(fn).map((problem) => `${name}(): ${problem}`));
}

/** A dialect may refuse to list a model that only functions give. */
function rowTypeOf(probe: Probe, model: Model.Type): GraphQLObjectType | undefined {
  try {
    return probe.rowType(model);
  } catch {
    return undefined;
  }
}
