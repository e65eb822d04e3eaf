import { encodingName } from '../../../shared/encoding-names';
import type { Encoding } from './encoding';
import { MULTI_BYTE_LAYOUTS } from './multi-byte-layouts';
import { utf16 } from './utf16';
import { utf32 } from './utf32';
import { utf8 } from './utf8';

const loaded = new Map<string, Promise<Encoding>>([[utf8.name, Promise.resolve(utf8)]]);

/** The tables of the legacy encodings are imported on demand, so that a Unicode file does not wait for them. */
async function create(name: string): Promise<Encoding> {
  if (name.startsWith('UTF-16')) return utf16(name.endsWith('BE'));
  if (name.startsWith('UTF-32')) return utf32(name.endsWith('BE'));
  const layout = MULTI_BYTE_LAYOUTS[name];
  if (layout) return (await import('./multi-byte')).multiByte(name, layout);
  return (await import('./single-byte')).singleByte(name);
}

/** Takes any spelling that `encodingName` does. Without a byte order, UTF-16 and UTF-32 are little-endian. */
export async function loadEncoding(label: string): Promise<Encoding> {
  const name = loaded.has(label) ? label : encodingName(label);
  const encoding = loaded.get(name) ?? create(name);
  loaded.set(name, encoding);
  return encoding;
}
