/**
 * Splits Markdown into its fenced blocks and its other lines. A block has the words after its fence (`language`, then
 * `flags`), its `code`, the number of the fence's `line`, and the `heading` that it stands under.
 */
export function parseMarkdown(source) {
  const [blocks, prose, headings] = [[], [], []];
  let open;
  for (const [index, text] of source.split(/\r?\n/).entries()) {
    const [, indent, fence, info] = /^( *)(`{3,}|~{3,})([^`]*)$/.exec(text) ?? [];
    if (open && fence?.startsWith(open.fence) && !info.trim()) {
      open = undefined;
    } else if (open) {
      blocks.at(-1).code += `${text.replace(open.indent, '')}\n`;
    } else if (fence) {
      const [language, ...flags] = info.trim().split(/\s+/);
      blocks.push({ language, flags, code: '', line: index + 1, heading: headings.at(-1) });
      open = { fence, indent: new RegExp(`^ {0,${indent.length}}`) };
    } else {
      const [, heading] = /^#{1,6} +(.*)/.exec(text) ?? [];
      if (heading) headings.push(heading.trim());
      prose.push({ text, line: index + 1 });
    }
  }
  return { blocks, prose, headings };
}
