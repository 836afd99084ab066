// Tidies what typedoc-plugin-missing-exports adds to the reference.
import { Comment, Converter, ReflectionKind, TypeScript as ts, makeRecursiveVisitor } from 'typedoc';

/** The member of a module that a reflection belongs to. */
function ownerOf(reflection) {
  return !reflection?.parent || reflection.parent.kindOf(ReflectionKind.Module)
    ? reflection
    : ownerOf(reflection.parent);
}

/** For each member of a module, the members that its signatures mention. */
function mentionsIn(project) {
  const mentions = new Map();
  for (const reflection of Object.values(project.reflections)) {
    const owner = ownerOf(reflection);
    if (!mentions.has(owner)) mentions.set(owner, new Set());
    const visitor = makeRecursiveVisitor({ reference: (type) => mentions.get(owner).add(ownerOf(type.reflection)) });
    const types = [reflection.type, reflection.default, reflection.extendedTypes, reflection.implementedTypes];
    for (const type of types.flat()) type?.visit(visitor);
  }
  return mentions;
}

/**
 * Removes the unexported types that only private and internal members mention, and the unexported aliases without a
 * comment, which are steps in the computation of other types.
 */
function prune(project, moduleName) {
  const mentions = mentionsIn(project);
  const members = [...mentions.keys()];
  const isUnexported = ({ parent }) => parent?.name === moduleName;
  const isStep = (member) => member.kindOf(ReflectionKind.TypeAlias) && !member.comment;
  const kept = new Set(members.filter((member) => !isUnexported(member)));
  for (const member of kept) {
    for (const mentioned of mentions.get(member)) if (mentioned && !isStep(mentioned)) kept.add(mentioned);
  }
  for (const member of members) if (!kept.has(member)) project.removeReflection(member);
  for (const member of kept)
    if (member.name === moduleName && !member.children?.length) project.removeReflection(member);
}

/** A mapped type turns a static getter into a property, and TypeDoc then misses its comment. */
function restoreComment(context, reflection) {
  const symbol = context.getSymbolFromReflection(reflection);
  if (reflection.comment || !reflection.kindOf(ReflectionKind.Property)) return;
  const getter = symbol?.declarations?.find(ts.isGetAccessor);
  const text = getter && ts.getTextOfJSDocComment(ts.getJSDocCommentsAndTags(getter)[0]?.comment);
  if (text) reflection.comment = new Comment([{ kind: 'text', text }]);
}

export function load({ converter, options }) {
  converter.on(Converter.EVENT_CREATE_DECLARATION, restoreComment);
  // The low priority puts this after TypeDoc's own removal of private and internal members.
  converter.on(
    Converter.EVENT_RESOLVE_BEGIN,
    ({ project }) => prune(project, options.getValue('internalModule')),
    -100,
  );
}
