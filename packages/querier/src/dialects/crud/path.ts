import { isRow } from '../shared/reply.js';
import { isList } from './template.js';

/** One step into a reply: a field, or a type to narrow to. */
interface Step {
  /** The field or the type. */
  readonly name: string;
  readonly narrows: boolean;
  /** The key in the reply. A narrowing has one too, which is there only if the type fits. */
  readonly key: string;
}

/** What a path leads to when a union or an interface has another type than it names. */
export class OtherType {
  constructor(readonly name: string) {}
}

/** A path of the config, which both selects a value and finds it in the reply. */
export class Path {
  readonly #steps: readonly Step[];
  /** Whether it narrows a type on its way. */
  readonly narrows: boolean;

  /**
   * @param alias - A prefix for the keys of fields behind a narrowing. GraphQL refuses two fields of one key and
   * different types, even in fragments that exclude each other.
   * @param narrowed - Whether the path starts behind a narrowing.
   */
  constructor(
    readonly text = '',
    alias = '',
    narrowed = false,
  ) {
    this.#steps = (text ? text.split('.') : []).map((step) => {
      const type = /^\((.*)\)$/.exec(step)?.[1];
      narrowed ||= !!type;
      return { name: type ?? step, narrows: !!type, key: type ? `is_${type}` : (narrowed ? alias : '') + step };
    });
    this.narrows = narrowed;
  }

  /** The selection that leads to `inner`. Both are without their outer braces, and a leaf has no `inner`. */
  select(inner = ''): string {
    return this.#steps.reduceRight((text, { name, narrows, key }) => {
      if (narrows) return `__typename ...on ${name}{${key}:__typename ${text}}`;
      return `${key === name ? '' : `${key}:`}${name}${braces(text)}`;
    }, inner);
  }

  /** The value at its end, or a flat list of them if lists lie on the way. A null on the way is the result. */
  read(value: unknown, from = 0): unknown {
    const step = this.#steps[from];
    if (!step || value == null) return value;
    if (isList(value)) return value.flatMap((item) => this.read(item, from));
    if (!isRow(value)) return undefined;
    if (!step.narrows) return this.read(Object.hasOwn(value, step.key) ? value[step.key] : undefined, from + 1);
    return step.key in value ? this.read(value, from + 1) : new OtherType(String(value.__typename));
  }
}

/** Some selections as one, with its braces; nothing if they are all empty. */
export function braces(...selections: readonly (string | undefined)[]): string {
  const text = selections.filter(Boolean).join(' ');
  return text && `{${text}}`;
}

/** Paths one after the other, for a message. */
export function joinPaths(...paths: readonly (string | undefined)[]): string {
  return paths.filter(Boolean).join('.');
}
