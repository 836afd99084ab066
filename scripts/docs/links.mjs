import { existsSync, readFileSync } from 'node:fs';
import { dirname, resolve, sep } from 'node:path';
import { parseMarkdown } from '../lib/markdown.mjs';
import { packages } from '../lib/workspace.mjs';

/** The anchors that GitHub gives a page's headings. */
function anchorsOf(path) {
  const slugs = parseMarkdown(readFileSync(path, 'utf8')).headings.map((heading) =>
    heading
      .toLowerCase()
      .replace(/\]\([^)]*\)/g, '')
      .replace(/[^\p{L}\p{N}_ -]/gu, '')
      .replaceAll(' ', '-'),
  );
  return slugs.map((slug, index) => {
    const repeats = slugs.slice(0, index).filter((earlier) => earlier === slug).length;
    return repeats ? `${slug}-${repeats}` : slug;
  });
}

function faultOf(page, link) {
  const [file, anchor] = link.split('#').map(decodeURIComponent);
  const target = file ? resolve(dirname(page.path), file) : page.path;
  const home = packages.find(({ folder }) => page.path.startsWith(folder + sep));
  if (home && !target.startsWith(home.folder + sep)) return 'leaves the package, so it is dead once that is installed';
  if (!existsSync(target)) return 'names no file';
  if (anchor && target.endsWith('.md') && !anchorsOf(target).includes(anchor)) return 'names no heading';
}

/** A message for each relative link or image of a page that leads nowhere. */
export function checkLinks(page) {
  return page.prose.flatMap(({ text, line }) =>
    [...text.replace(/(`+).*?\1/g, '').matchAll(/(?:\]\(|^\[[^\]]+\]: +|\b(?:src|href)=")([^\s)"]+)/g)]
      .map(([, link]) => link)
      .filter((link) => !/^[a-z]+:/.test(link))
      .flatMap((link) => {
        const fault = faultOf(page, link);
        return fault ? [`${page.name}:${line}: the link ${link} ${fault}.`] : [];
      }),
  );
}
