import { existsSync } from 'node:fs';
import ts from 'typescript';

const printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed });

const byName = (a, b) => (a.name < b.name ? -1 : +(a.name > b.name));

/** A symbol's declarations at the top level of the packages' own modules. */
function declarationsOf(symbol) {
  return (symbol?.declarations ?? []).filter((node) => {
    const { parent } = ts.isVariableDeclaration(node) ? node.parent.parent : node;
    return parent && ts.isSourceFile(parent) && !parent.fileName.includes('/node_modules/');
  });
}

/** No program can use a private member. A private constructor is kept, because it forbids `new`. */
const isPrivate = (node) =>
  ts.isClassElement(node) &&
  !ts.isConstructorDeclaration(node) &&
  (ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Private || (node.name && ts.isPrivateIdentifier(node.name)));

/** A declaration as text, without comments, private members, or the paths of modules, which are free to move. */
function print(declaration) {
  const strip = (node) => (isPrivate(node) ? undefined : node);
  const shown = ts.isClassDeclaration(declaration) ? ts.visitEachChild(declaration, strip, undefined) : declaration;
  const text = printer.printNode(ts.EmitHint.Unspecified, shown, declaration.getSourceFile());
  const statement = ts.isVariableDeclaration(declaration) ? `declare const ${text};` : text;
  return statement.replace(/^export /, '').replace(/import\(["']\.[^)]*\)\./g, '');
}

/** Whether an export can be used as a value, which `export type { SomeClass }` cannot. */
const isTypeOnly = (symbol) => symbol.declarations.some(ts.isTypeOnlyImportOrExportDeclaration);

/**
 * For each entry point, the declarations that it `exported`, the unexported ones that those `reached`, however
 * indirectly, and its `imports` from other entry points and packages.
 */
export function describeEntries(entries) {
  const missing = entries.find(({ types }) => !existsSync(types));
  if (missing) throw new Error(`${missing.name} is not built. Run \`npm run build\`.`);
  const program = ts.createProgram(
    entries.map(({ types }) => types),
    { module: ts.ModuleKind.NodeNext, target: ts.ScriptTarget.ES2022, types: [] },
  );
  const checker = program.getTypeChecker();
  const resolve = (symbol) => (symbol?.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol);
  const exportsOf = ({ types }) =>
    checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(types)));
  const homes = new Map(entries.toReversed().flatMap((entry) => exportsOf(entry).map((it) => [resolve(it), entry])));

  return entries.map((entry) => {
    const exported = exportsOf(entry).toSorted(byName);
    const seen = new Set(exported.map(resolve));
    const [imports, renames, reached] = [new Map(), new Set(), []];

    function visit(node) {
      if (isPrivate(node)) return;
      ts.forEachChild(node, visit);
      if (!ts.isIdentifier(node)) return;
      const local = checker.getSymbolAtLocation(node);
      const symbol = resolve(local);
      const origin = ts.findAncestor(local?.declarations?.[0], ts.isImportDeclaration)?.moduleSpecifier.text;
      const renamed = symbol && symbol.name !== node.text;
      const from = homes.get(symbol)?.name ?? (origin?.startsWith('.') ? undefined : origin);
      if (ts.isNamespaceImport(local?.declarations?.[0] ?? node) && !from) return;
      if (origin && renamed) renames.add(`// ${node.text} stands for ${symbol.name}.`);
      if (seen.has(symbol)) return;
      if (from) imports.set(from, new Set(imports.get(from)).add(symbol.name));
      else if (declarationsOf(symbol).length) {
        seen.add(symbol);
        reached.push(symbol);
        declarationsOf(symbol).forEach(visit);
      }
    }
    for (const symbol of exported) declarationsOf(resolve(symbol)).forEach(visit);

    return {
      ...entry,
      imports: [
        ...[...imports.keys()]
          .sort()
          .map((from) => `import { ${[...imports.get(from)].sort().join()} } from '${from}';`),
        ...[...renames].sort(),
      ],
      exported: exported.flatMap((symbol) => {
        const target = resolve(symbol);
        const texts = declarationsOf(target).map(print);
        const typeOnly = target.flags & ts.SymbolFlags.Value && isTypeOnly(symbol);
        const plain = texts.length && !typeOnly && target.name === symbol.name;
        const clause = `export ${typeOnly ? 'type ' : ''}{ ${target.name} as ${symbol.name} };`;
        return plain ? texts.map((text) => `export ${text}`) : [...texts, clause];
      }),
      reached: reached.sort(byName).flatMap((symbol) => declarationsOf(symbol).map(print)),
    };
  });
}
