/** A response's body, or `undefined` as soon as it is known to exceed `maxBytes`. */
export async function readText(response: Response, maxBytes: number): Promise<string | undefined> {
  if (Number(response.headers.get('content-length')) > maxBytes) return undefined;

  // The responses of React Native and of some polyfills have no web stream.
  const reader = response.body?.getReader?.();
  if (!reader) {
    const text = await response.text();
    return new Blob([text]).size > maxBytes ? undefined : text;
  }

  const chunks: Uint8Array[] = [];
  let size = 0;
  for (let chunk; (chunk = (await reader.read()).value); chunks.push(chunk)) {
    size += chunk.length;
    if (size > maxBytes) return undefined;
  }
  // Decoding in one piece is several times faster than decoding a stream.
  const bytes = new Uint8Array(size);
  for (const chunk of chunks.reverse()) bytes.set(chunk, (size -= chunk.length));
  return new TextDecoder().decode(bytes);
}
