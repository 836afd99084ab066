const DECIMAL = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([+-]?\d{1,6}))?$/i;
const EXPONENT_BIAS = 5e9;

/** Whether text is a decimal number, with or without an exponent. */
export function isDecimal(text: string): boolean {
  return DECIMAL.test(text);
}

/** Text that sorts as the exact number does, and is the same for every spelling of it. */
export function decimalRank(text: string): string {
  const [, sign, whole = '', fraction = '', exponent = '0'] = DECIMAL.exec(text) ?? [];
  const digits = whole + fraction;
  const start = digits.search(/[1-9]/);
  if (start < 0) return '1';
  let end = digits.length;
  while (digits[end - 1] === '0') end--;
  const magnitude = `${EXPONENT_BIAS + whole.length - start + Number(exponent)}${digits.slice(start, end)}`;
  // Among negative numbers the order turns round. The last character puts -1.2 after -1.25.
  return sign === '-' ? `0${magnitude.replace(/\d/g, (digit) => String(9 - Number(digit)))}~` : `2${magnitude}`;
}
