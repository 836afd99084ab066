const maxLength = 300;
const probeLength = 32;
/** From this length on, a value is a secret even inside another word. */
const longWord = 8;

/** The start of someone else's error text, with `…` wherever it echoes a string or number found in `secrets`. */
export function redact(text: string, secrets: unknown): string {
  const head = text.slice(0, maxLength + probeLength);
  const shown = head.slice(0, maxLength).split('');

  const hide = (secret: string): void => {
    // Servers shorten long values, so the start of one is enough to go by.
    const probe = secret.slice(0, probeLength);
    for (let at = -1; probe && (at = head.indexOf(probe, at + 1)) >= 0;) {
      const end = at + secret.length;
      if (secret.length >= longWord || !/\w/.test(head.charAt(at - 1) + head.charAt(end))) shown.fill('…', at, end);
    }
  };

  JSON.stringify(secrets, (_key, value: unknown) => {
    if (typeof value === 'string' || typeof value === 'number') {
      const secret = String(value);
      hide(secret);
      hide(JSON.stringify(secret).slice(1, -1));
      for (const part of secret.split(/[\s;,=&]/)) if (part.length >= longWord) hide(part);
    }
    return value;
  });
  return shown.join('').replace(/…+/g, '…');
}
