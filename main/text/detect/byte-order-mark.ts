export interface ByteOrderMark {
  readonly encoding: string;
  readonly bytes: readonly number[];
}

/** UTF-32LE comes before UTF-16LE, whose mark starts its own. */
const MARKS: readonly ByteOrderMark[] = [
  { encoding: 'UTF-8', bytes: [0xef, 0xbb, 0xbf] },
  { encoding: 'UTF-32LE', bytes: [0xff, 0xfe, 0, 0] },
  { encoding: 'UTF-32BE', bytes: [0, 0, 0xfe, 0xff] },
  { encoding: 'UTF-16LE', bytes: [0xff, 0xfe] },
  { encoding: 'UTF-16BE', bytes: [0xfe, 0xff] },
  { encoding: 'GB18030', bytes: [0x84, 0x31, 0x95, 0x33] },
];

/** The mark that `head` starts with. If an encoding is `chosen`, with or without a byte order, only its own counts. */
export const byteOrderMark = (head: Uint8Array, chosen = ''): ByteOrderMark | undefined =>
  MARKS.find((mark) => mark.encoding.startsWith(chosen) && mark.bytes.every((byte, at) => head[at] === byte));
