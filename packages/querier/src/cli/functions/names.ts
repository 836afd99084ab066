import { camelCase } from '../words.js';

/** What cannot name a constant in a module, and `then`, which would make a promise of the module. */
const reserved = new Set(
  (
    'arguments await break case catch class const continue debugger default delete do else enum eval export exports ' +
    'extends false finally for function globalThis if implements import in instanceof interface let module new null ' +
    'package private protected public require return static super switch then this throw true try typeof undefined ' +
    'var void while with yield'
  ).split(' '),
);

/** The names that a models file has for other things, whichever of them it needs. */
const ownNames = 't defineModel defineQuery defineMutation asIs models names dialect';

/** Hands out the names of a file's constants, each once. */
export class Names {
  private readonly taken: Set<string>;

  /** @param others - The names of the file's classes and of its dialect's function. */
  constructor(others: Iterable<string>) {
    this.taken = new Set([...reserved, ...ownNames.split(' '), ...others]);
  }

  /** Takes `name` if it is free. */
  claim(name: string): string | undefined {
    if (this.taken.has(name)) return undefined;
    this.taken.add(name);
    return name;
  }

  /** Takes the name that is made of the server's and `suffix`, with a number if it needs one. */
  next(wire: string, suffix: string): string {
    for (let count = 1; ; count++) {
      const name = this.claim(camelCase(wire) + suffix + (count > 1 ? count : ''));
      if (name) return name;
    }
  }
}
