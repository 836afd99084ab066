import { oneLine } from '../terminal.js';

/** The columns that a line of the written file should not pass. */
export const width = 120;

/** A string literal in which every character that could end it, or hide in it, is escaped. */
export function quote(text: string): string {
  return `'${text.replace(/[^ -~]|['\\]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`)}'`;
}

/** The key of an object literal. */
export function key(name: string): string {
  if (name === '__proto__') return `[${quote(name)}]`;
  return /^[A-Z_]\w*$/i.test(name) ? name : quote(name);
}

/** A documentation comment that the text can neither close nor fill with tags for the compiler. */
export function comment(text: string): string[] {
  const inert = oneLine(text)
    .replaceAll('*/', '*\\/')
    .replace(/(?<!\w)@/g, '\\@');
  if (!inert) return [];
  if (inert.length <= width - 10) return [`/** ${inert} */`];
  const lines = inert.match(/\S.{0,109}(?= |$)|\S+/g)!;
  return ['/**', ...lines.map((line) => ` * ${line}`), ' */'];
}

/** Indents every line by one level. */
export function indent(text: string): string {
  return text.replace(/^/gm, '  ');
}

/** Parts between brackets: on one line if that takes at most `room` columns, else one to a line. */
export function group(open: '{' | '[', parts: readonly string[], room: number): string {
  const [close, pad] = open === '{' ? ['}', ' '] : [']', ''];
  if (!parts.length) return open + close;
  const flat = `${open}${pad}${parts.join(', ')}${pad}${close}`;
  if (flat.length <= room && !flat.includes('\n')) return flat;
  return `${open}\n${parts.map((part) => `${indent(part)},\n`).join('')}${close}`;
}

/** Plain JSON as source text. */
export function literal(value: unknown, room: number): string {
  if (typeof value === 'string') return quote(value);
  if (typeof value !== 'object' || value === null) return JSON.stringify(value);
  if (Array.isArray(value)) {
    const items = value.map((item) => literal(item, room));
    return group('[', items, room);
  }
  const entries = Object.entries(value).map(([name, inner]) => `${key(name)}: ${literal(inner, 108 - name.length)}`);
  return group('{', entries, room);
}
