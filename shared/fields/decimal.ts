/** An exact number: `sign` times 0.`digits` times ten to the `scale`. The digits have no zero at either end. */
export interface Decimal {
  readonly sign: number;
  readonly digits: string;
  readonly scale: number;
}

/** An exponent of up to 15 digits keeps `scale` exact. */
const DECIMAL = /^([+-]?)(\d+)(?:\.(\d+))?(?:[eE]([+-]?\d{1,15}))?$/;

export function decimalOf(text: string): Decimal | undefined {
  const [, sign, whole, fraction = '', exponent = '0'] = DECIMAL.exec(text) ?? [];
  if (whole === undefined) return undefined;
  const all = whole + fraction;
  const first = all.search(/[1-9]/);
  if (first < 0) return { sign: 0, digits: '', scale: 0 };
  let end = all.length;
  while (all[end - 1] === '0') end--;
  return { sign: sign === '-' ? -1 : 1, digits: all.slice(first, end), scale: whole.length - first + Number(exponent) };
}

const NANOSECONDS = { ns: 1, us: 1e3, µs: 1e3, μs: 1e3, ms: 1e6, s: 1e9, m: 6e10, h: 36e11 };
const PART = `(\\d{1,20})(?:\\.(\\d{1,20}))?(${Object.keys(NANOSECONDS).join('|')})`;
const DURATION = new RegExp(`^(?:${PART}){1,4}$`);
const PARTS = new RegExp(PART, 'g');

/** The nanoseconds of a duration as Go prints it, such as `250ms` or `1m30.5s`. */
export function durationOf(text: string): Decimal | undefined {
  if (!DURATION.test(text)) return undefined;
  let total = 0n;
  for (const [, whole = '', fraction = '', unit] of text.matchAll(PARTS)) {
    total += BigInt(whole + fraction.padEnd(20, '0')) * BigInt(NANOSECONDS[unit as keyof typeof NANOSECONDS]);
  }
  return decimalOf(`${total}e-20`);
}

export const compareTexts = (a: string, b: string): number => Number(a > b) - Number(a < b);

export const compareDecimals = (a: Decimal, b: Decimal): number =>
  a.sign - b.sign || a.sign * (a.scale - b.scale || compareTexts(a.digits, b.digits));
