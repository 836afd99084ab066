import { QuerierError } from '@rxrepo/data';
import { entriesOf, isRow } from '../shared/reply.js';
import type { CrudConfig } from './config.js';
import { OtherType, Path } from './path.js';
import { isList } from './template.js';

/** One error that came as data. */
export interface Reason {
  readonly message: string;
  /** The input that it is about, as the server names it. */
  readonly path: readonly string[];
  readonly code?: string;
  /** The name of its GraphQL type. */
  readonly type?: string;
}

const NOT_FOUND = /^(?!persisted).*not_?found(_?error)?$/i;
const SOUNDS_MISSING = /not.?(be )?found|not exist|n't exist|no such|\bno .* found|(not|n't) find/i;

/** A value of a reply as text, unless it is empty or an object. */
export function textOf(value: unknown): string | undefined {
  if (isList(value)) return value.flatMap((item) => textOf(item) ?? []).join(' ') || undefined;
  return (typeof value === 'string' && value) || typeof value === 'number' ? String(value) : undefined;
}

/** The errors in a JSON scalar: `{ field, message }`, or messages by field. */
function reasonsIn(json: Readonly<Record<string, unknown>>): Reason[] {
  const reason = (field: unknown, message: unknown): Reason => ({
    path: stepsOf(field),
    message: textOf(message) ?? JSON.stringify(message),
  });
  if (typeof json.message === 'string') return [reason(json.field ?? json.path, json.message)];
  return Object.entries(json).flatMap(([field, messages]) =>
    [messages].flat().flatMap((one) => (one ? reason(field, isRow(one) ? (one.message ?? one) : one) : [])),
  );
}

function stepsOf(path: unknown): string[] {
  return [path].flat().flatMap((step) => textOf(step)?.match(/[^.[\]/]+/g) ?? []);
}

/** One place where a root field reports errors as data. */
export class ErrorSource {
  readonly #at: Path;
  readonly #parts: Partial<Record<'message' | 'field' | 'code', Path>> = {};

  constructor(config: CrudConfig.Errors, index: number) {
    const alias = `error${index}_`;
    this.#at = new Path(config.at, alias);
    for (const part of ['message', 'field', 'code'] as const) {
      if (config[part] !== undefined) this.#parts[part] = new Path(config[part], alias, this.#at.narrows);
    }
  }

  select(): string {
    const parts = Object.values(this.#parts).map((path) => path.select());
    return this.#at.select(this.#parts.message?.text === '' ? '' : ['__typename', ...parts].join(' '));
  }

  read(value: unknown): Reason[] {
    const errors = [this.#at.read(value)].flat().filter((error) => error && !(error instanceof OtherType));
    return errors.flatMap((error) => {
      const { message, field, code } = this.#parts;
      if (message?.text === '' && isRow(error)) return reasonsIn(error);
      const type = isRow(error) ? textOf(error.__typename) : undefined;
      const reason = { path: stepsOf(field?.read(error)), type, code: textOf(code?.read(error)) };
      return { ...reason, message: textOf(message?.read(error)) ?? reason.code ?? type ?? 'It was refused.' };
    });
  }
}

/** A reply that is data, but says that the operation failed. */
export class Refusal extends QuerierError {
  constructor(subject: string, reasons: readonly Reason[]) {
    super(`${subject}: ${reasons.map(({ message }) => message).join(' ')}`, {
      kind: 'graphql',
      errors: reasons.map(({ message, code, type }) => ({ message, extensions: { code, type } })),
      issues: reasons.map(({ message, code = 'invalid', path }) => ({
        path: path.join('.'),
        code,
        message,
        source: 'server',
      })),
    });
  }
}

/** The GraphQL errors of a failure, if they are all about the root field itself, which lies `depth` fields deep. */
function rootErrors(error: unknown, depth: number): readonly QuerierError.Entry[] {
  const errors = entriesOf(error);
  return errors.every(({ path = [] }) => path.length <= depth) ? errors : [];
}

/** Whether a failure lies only in some fields of the rows, as when the user may not read those. */
export function liesIn(error: unknown, wires: readonly string[]): boolean {
  const errors = entriesOf(error);
  return errors.length > 0 && errors.every(({ path = [] }) => path.slice(1).some((step) => wires.includes(`${step}`)));
}

/** Whether a failure is the server's way to say that it has no such row. */
export function isMissing(error: unknown, missing: CrudConfig.Missing | false | undefined, depth: number): boolean {
  const errors = missing === false ? [] : rootErrors(error, depth);
  const { codes, message: pattern } = missing || {};
  const matches = ({ message, extensions }: QuerierError.Entry): boolean =>
    (pattern !== undefined && new RegExp(pattern, 'i').test(message)) ||
    [textOf(extensions?.code), textOf(extensions?.type)].some(
      (code) => code && (codes ? codes.includes(code) : NOT_FOUND.test(code)),
    );
  return errors.length > 0 && errors.every(matches);
}

/** Whether a failure may mean that. It is too weak a sign to act on before a read has confirmed it. */
export function soundsMissing(error: unknown, missing: CrudConfig.Missing | false | undefined, depth: number): boolean {
  if (missing === false) return false;
  return (
    isMissing(error, missing, depth) || rootErrors(error, depth).some(({ message }) => SOUNDS_MISSING.test(message))
  );
}
