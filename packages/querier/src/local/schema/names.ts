import { DefinitionError } from '@rxrepo/data';

/** Whether GraphQL allows a name. */
export function isName(text: string): boolean {
  return /^(?!__)[A-Z_]\w*$/i.test(text);
}

/** Hands out the names within one GraphQL namespace, each once. */
export class Names {
  private readonly owners = new Map<string, string>();
  private readonly remedy: string;

  /** `remedy` tells how to resolve a clash. */
  constructor(remedy: string) {
    this.remedy = remedy;
  }

  /** Takes a name that clients rely on. */
  claim(name: string, owner: string): string {
    if (!isName(name)) throw new DefinitionError(`${owner}: "${name}" is not a GraphQL name. ${this.remedy}`);
    const rival = this.owners.get(name);
    if (rival) throw new DefinitionError(`${owner}: the name ${name} is also needed by ${rival}. ${this.remedy}`);
    this.owners.set(name, owner);
    return name;
  }

  /** Takes a name that no operation spells out, with a number after it if it is taken. */
  invent(wish: string): string {
    let name = wish;
    for (let count = 2; this.owners.has(name); count++) name = `${wish}${count}`;
    return this.claim(name, 'the schema');
  }
}
