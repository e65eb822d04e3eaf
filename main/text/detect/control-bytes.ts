/** Control characters other than NUL and those that a terminal's output is full of: BEL to CR, and escape. */
const CONTROLS = /[\x01-\x06\x0e-\x1a\x1c-\x1f]/g;

/** The bytes in some content that text in an ASCII-based encoding seldom has. */
export interface ControlBytes {
  readonly controls: readonly string[];
  /** A run counts once: a crash or a rotation leaves long ones in a log. Erased flash memory is the same in FF. */
  readonly nulRuns: number;
  /** How many bytes are in no such run. */
  readonly content: number;
}

export function controlBytes(bytes: Buffer): ControlBytes {
  const text = bytes.toString('latin1');
  const stretches = text.split(/\0+|\xff{16,}/);
  return { controls: text.match(CONTROLS) ?? [], nulRuns: stretches.length - 1, content: stretches.join('').length };
}

/** Compressed and random data have 9 % of control bytes, and programs and databases more. */
const BINARY_SHARE = 0.02;

/** Such data is hardly ever valid UTF-8, so what is valid must have many more. */
const BINARY_SHARE_IN_UTF8 = 0.15;

/** Text may part its fields with control characters (FIX, Hive, ASCII's own separators), but with few kinds. */
const SEPARATOR_KINDS = 3;

export function looksBinary({ controls, nulRuns, content }: ControlBytes, validUtf8: boolean): boolean {
  if (content === 0) return nulRuns > 0;
  if (controls.length > content / 2) return true;
  const most = content * (validUtf8 ? BINARY_SHARE_IN_UTF8 : BINARY_SHARE);
  if (new Set(controls).size > SEPARATOR_KINDS) return controls.length > most;
  const withNuls = nulRuns > 0 && (controls.length > 1 || (!validUtf8 && nulRuns + controls.length > 1));
  return withNuls && nulRuns + controls.length > most * 2;
}
