import { unknownEncoding } from './errors/encoding-errors';

/** Every encoding that Furlong reads, each once, arranged for a picker. */
export const ENCODING_GROUPS: readonly { readonly label: string; readonly names: readonly string[] }[] = [
  { label: 'Unicode', names: ['UTF-8', 'UTF-16LE', 'UTF-16BE', 'UTF-32LE', 'UTF-32BE'] },
  {
    label: 'Western European',
    names: ['windows-1252', 'ISO-8859-1', 'ISO-8859-15', 'ISO-8859-3', 'ISO-8859-14', 'macintosh'],
  },
  { label: 'Central European', names: ['windows-1250', 'ISO-8859-2', 'ISO-8859-16'] },
  { label: 'Baltic and Nordic', names: ['windows-1257', 'ISO-8859-13', 'ISO-8859-4', 'ISO-8859-10'] },
  { label: 'Cyrillic', names: ['windows-1251', 'KOI8-R', 'KOI8-U', 'ISO-8859-5', 'IBM866'] },
  { label: 'Greek', names: ['windows-1253', 'ISO-8859-7'] },
  { label: 'Turkish', names: ['windows-1254', 'ISO-8859-9'] },
  { label: 'Hebrew', names: ['windows-1255', 'ISO-8859-8'] },
  { label: 'Arabic', names: ['windows-1256', 'ISO-8859-6'] },
  { label: 'Thai', names: ['windows-874', 'ISO-8859-11'] },
  { label: 'Vietnamese', names: ['windows-1258'] },
  { label: 'Japanese', names: ['Shift_JIS', 'EUC-JP'] },
  { label: 'Chinese', names: ['GB18030', 'Big5'] },
  { label: 'Korean', names: ['EUC-KR'] },
];

/** Other spellings, in the form that `simplify` gives. A subset, such as ASCII or GBK, is read as its superset. */
const ALIASES: Readonly<Record<string, readonly string[]>> = {
  'UTF-8': ['ascii', 'usascii', 'utf8bom', 'utf8sig', 'utf8mb4', '65001'],
  'UTF-16': ['ucs2', 'unicode'],
  'UTF-16LE': ['ucs2le', '1200'],
  'UTF-16BE': ['ucs2be', '1201'],
  'UTF-32': ['ucs4'],
  'UTF-32LE': ['ucs4le'],
  'UTF-32BE': ['ucs4be'],
  'ISO-8859-1': ['latin1', 'l1', '819'],
  'ISO-8859-2': ['latin2', 'l2'],
  'ISO-8859-3': ['latin3'],
  'ISO-8859-4': ['latin4'],
  'ISO-8859-5': ['cyrillic'],
  'ISO-8859-6': ['arabic'],
  'ISO-8859-7': ['greek'],
  'ISO-8859-8': ['hebrew', '88598i'],
  'ISO-8859-9': ['latin5'],
  'ISO-8859-10': ['latin6'],
  'ISO-8859-11': ['tis620'],
  'ISO-8859-13': ['latin7'],
  'ISO-8859-14': ['latin8'],
  'ISO-8859-15': ['latin9'],
  'ISO-8859-16': ['latin10'],
  'KOI8-R': ['koi8', '20866'],
  'KOI8-U': ['koi8ru', '21866'],
  macintosh: ['mac', 'macroman'],
  Shift_JIS: ['sjis', '932', '31j', 'kanji'],
  'EUC-JP': ['ujis', '51932'],
  GB18030: ['gbk', 'gb2312', 'euccn', '936', '54936'],
  Big5: ['big5hkscs', '950'],
  'EUC-KR': ['uhc', 'ksc5601', 'ksc56011987', '949'],
};

/** Drops case, punctuation and the vendor, so that `CP-1251` and `windows_1251` are both `1251`. */
const simplify = (label: string): string =>
  label
    .toLowerCase()
    .replace(/[\s_.-]/g, '')
    .replace(/^(windows|win|cp|ms|ibm|iso)/, '');

/**
 * The display name of the encoding that a person means by `label`. Besides the names in `ENCODING_GROUPS` it can be
 * `UTF-16` or `UTF-32`, which leave the byte order to detection.
 */
export function encodingName(label: string): string {
  const wanted = simplify(label);
  const name = [...ENCODING_GROUPS.flatMap((group) => group.names), 'UTF-16', 'UTF-32'].find(
    (known) => simplify(known) === wanted || ALIASES[known]?.includes(wanted),
  );
  if (name === undefined) throw unknownEncoding(label);
  return name;
}
