/** Text from a schema or a server as one line that holds no control or direction characters. */
export function oneLine(text: string): string {
  return text.replace(/[\s\p{Cc}\p{Bidi_Control}]+/gu, ' ').trim();
}

/** What was thrown, as a sentence of bounded length. */
export function reasonOf(error: unknown): string {
  const text = oneLine(error instanceof Error ? error.message : String(error));
  return text.length > 400 ? `${text.slice(0, 400)}...` : text.replace(/(?<![.?])$/, '.');
}

/** `1 model`, `2 models`. */
export function count(amount: number, singular: string, plural = `${singular}s`): string {
  return `${amount} ${amount === 1 ? singular : plural}`;
}

/** Prints a line of a command's result. */
export function say(line: string): void {
  process.stdout.write(`${oneLine(line)}\n`);
}

/** Prints a line that is not part of the result. */
export function warn(line: string): void {
  process.stderr.write(`${oneLine(line)}\n`);
}
