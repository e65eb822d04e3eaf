import type { Encoding } from '../../text/encodings/encoding';

/** Finds the bytes behind the columns of a decoded text. It walks only as far as it is asked. */
export class ColumnMap {
  private bytes: Uint8Array = new Uint8Array();
  private start = 0;
  private text = '';
  /** Every column is one code unit, so there is nothing to walk. */
  private even = true;
  /** The place of each column up to `walked`, or -1 inside a character. */
  private places = new Int32Array();
  private walked = 0;

  constructor(private readonly encoding: Encoding) {}

  /** `text` is what `bytes` holds from `start` to `end`. */
  reset(bytes: Uint8Array, start: number, end: number, text: string, ascii: boolean): void {
    const { selfSynchronizing, unitBytes } = this.encoding;
    this.start = start;
    this.even = ascii || (selfSynchronizing && text.length * unitBytes === end - start);
    if (this.even) return;
    [this.bytes, this.text, this.walked] = [bytes.subarray(start, end), text, 0];
    if (this.places.length <= text.length) this.places = new Int32Array(2 * text.length + 1);
  }

  /** Undefined inside a character. Big5 has some that decode to a letter and an accent. */
  placeOf(column: number): number | undefined {
    if (this.even) return this.start + column * this.encoding.unitBytes;
    while (this.walked < column) this.step();
    const place = this.places[column] ?? -1;
    return place < 0 ? undefined : this.start + place;
  }

  private step(): void {
    const { bytes, encoding, places, text } = this;
    const at = places[this.walked] ?? 0;
    const end = at + encoding.characterBytes(bytes, at);
    const wide =
      encoding.selfSynchronizing || end - at === 1
        ? (text.codePointAt(this.walked) ?? 0) > 0xffff
        : encoding.decode(bytes.subarray(at, end)).length > 1;
    if (wide) places[++this.walked] = -1;
    places[++this.walked] = end;
  }
}
