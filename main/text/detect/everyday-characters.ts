import { loadEncoding } from '../encodings/load-encoding';
import { isEveryday, MULTI_BYTE_LAYOUTS } from '../encodings/multi-byte-layouts';

let characters: Promise<Set<string>> | undefined;

async function collect(): Promise<Set<string>> {
  let text = '';
  for (const [name, layout] of Object.entries(MULTI_BYTE_LAYOUTS)) {
    const codes: number[] = [];
    for (const [first, last] of layout.everyday) {
      for (let code = first; code <= last; code++) {
        if (isEveryday(layout, code >> 8, code & 0xff)) codes.push(code >> 8, code & 0xff);
      }
    }
    text += (await loadEncoding(name)).decode(Uint8Array.from(codes));
  }
  return new Set(text);
}

/** The characters that the national standards of China, Taiwan, Japan and Korea class as in everyday use. */
export const everydayCharacters = (): Promise<ReadonlySet<string>> => (characters ??= collect());
