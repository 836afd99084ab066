// Draws the last run of the peers' benchmark as docs/images/performance.svg.
import { readFileSync, writeFileSync } from 'node:fs';

process.chdir(import.meta.dirname);
const results = JSON.parse(readFileSync('results/10000.json', 'utf8'));
const NAMES = {
  rxrepo: 'RxRepo',
  relay: 'Relay',
  tanstack: 'TanStack DB',
  urql: 'urql Graphcache',
  mst: 'mobx-state-tree',
  keystone: 'mobx-keystone',
  apollo: 'Apollo Client',
};
const PANELS = [
  ['Load and read 10,000 rows, ms', 'load'],
  ['Reload with 1% changed, ms', 'reload'],
  ['Heap per row, bytes', 'heap'],
];
const [LABELS, PANEL, BAR, ROW, TOP] = [120, 250, 185, 26, 40];
const rows = Object.keys(NAMES).flatMap((key) => results.find(({ name }) => name === key) ?? []);
const [width, height] = [LABELS + PANEL * PANELS.length, TOP + ROW * rows.length + 10];

const text = (x, y, content, attributes = '') => `<text x="${x}" y="${y}" ${attributes}>${content}</text>`;
const labels = rows.map(({ name }, row) => text(LABELS - 10, TOP + row * ROW + 14, NAMES[name], 'text-anchor="end"'));
const panels = PANELS.flatMap(([title, metric], panel) => {
  const [x, most] = [LABELS + panel * PANEL, Math.max(...rows.map((row) => row[metric]))];
  const bars = rows.flatMap(({ name, [metric]: value }, row) => {
    const [y, length] = [TOP + row * ROW, Math.max(1, Math.round((value / most) * BAR))];
    return [
      `<rect x="${x}" y="${y}" width="${length}" height="18" fill="${name === 'rxrepo' ? '#c2185b' : '#9aa5b1'}"/>`,
      text(x + length + 6, y + 14, Number(value.toPrecision(3)).toLocaleString('en')),
    ];
  });
  return [text(x, 24, title, 'font-weight="600"'), ...bars];
});

const svg = [
  `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${height}" font-family="sans-serif" font-size="13" fill="#1f2933">`,
  `<rect width="${width}" height="${height}" fill="#fff"/>`,
  ...labels,
  ...panels,
  '</svg>\n',
];
writeFileSync('../../docs/images/performance.svg', svg.join('\n'));
console.log('Wrote docs/images/performance.svg.');
