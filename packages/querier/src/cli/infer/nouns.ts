import { wordsOf } from '../words.js';

/** The words of a text that has spaces between them. */
export function wordSet(text: string): ReadonlySet<string> {
  return new Set(text.trim().split(/\s+/));
}

/** The endings of singulars with those of their plurals, beside a plain `s`. */
const endings =
  `y:ies s:ses x:xes z:zes z:zzes ch:ches sh:shes o:oes f:ves fe:ves is:es us:i um:a on:a a:ae ex:ices ix:ices
  eau:eaux man:men person:people child:children mouse:mice goose:geese foot:feet tooth:teeth ox:oxen`
    .split(/\s+/)
    .map((pair) => pair.split(':') as [string, string]);

function respelled(noun: string, from: 0 | 1): string[] {
  return endings.flatMap((pair) =>
    noun.endsWith(pair[from]) ? noun.slice(0, -pair[from].length) + pair[1 - from]! : [],
  );
}

/** What the plural of a lower-case noun may be. */
export function pluralsOf(noun: string): string[] {
  return [`${noun}s`, ...respelled(noun, 0)];
}

/** What a lower-case noun may be the plural of. */
export function singularsOf(noun: string): string[] {
  return [...(/[^s]s$/.test(noun) ? [noun.slice(0, -1)] : []), ...respelled(noun, 1)];
}

/** Whether two lower-case nouns differ at most in number. */
export function isSameNoun(a: string, b: string): boolean {
  return a === b || pluralsOf(a).includes(b) || pluralsOf(b).includes(a);
}

/** What teams and generators append to the name of a row's type. */
const decoration = wordSet('type node object obj model entity dto gql graph ql graphql output response view vm schema');

/** A type's name without such words: `AlbumGraphQLType` is `album`. */
export function bareNoun(typeName: string): string {
  const words = wordsOf(typeName);
  while (words.length > 1 && decoration.has(words.at(-1)!)) words.pop();
  return words.join('');
}
