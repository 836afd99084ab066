/** The lower-case words of a name in any casing: `HTTPStatus_code2` has `http`, `status` and `code2`. */
export function wordsOf(name: string): string[] {
  return name
    .split(/_+|(?<=[a-z\d])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z]{2})/)
    .filter(Boolean)
    .map((word) => word.toLowerCase());
}

/** A name without case and underscores, to compare across conventions. */
export function plain(name: string): string {
  return name.replaceAll('_', '').toLowerCase();
}

/** An identifier cannot be empty or start with a digit. */
function identifier(name: string): string {
  return /^[a-z]/i.test(name) ? name : `_${name}`;
}

/** Joins the parts between underscores. Capitals inside a part stay, unless the whole name is in capitals. */
function joined(name: string): string {
  const parts = (/[a-z]/.test(name) || !name.includes('_') ? name : name.toLowerCase()).split('_');
  return parts.map((part) => part.charAt(0).toUpperCase() + part.slice(1)).join('');
}

/** `book_tag` as `BookTag`. */
export function pascalCase(name: string): string {
  return identifier(joined(name));
}

/** `AlbumId` and `album_id` as `albumId`, `URLPath` as `urlPath`. */
export function camelCase(name: string): string {
  return identifier(joined(name).replace(/^[A-Z]+(?![a-z]{2})|^[A-Z]/, (start) => start.toLowerCase()));
}
