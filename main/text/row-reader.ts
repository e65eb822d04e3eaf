import { LRUCache } from 'lru-cache';
import type { Row, RowRequest, RowWindow } from '../../shared/protocol/documents';
import { readRows } from './read-rows';
import type { TextSource } from './text-source';

/** Enough for a walk over neighbouring rows. More would only lengthen the collector's pauses. */
const PAGES = 8;

/** Reads rows forward and backward from any offset. It needs no index. */
export class RowReader {
  private readonly pages = new LRUCache<number, Row[]>({ max: PAGES });
  private readonly pageBytes: number;

  constructor(readonly text: TextSource) {
    this.pageBytes = 2 * text.sizes.rowBytes;
  }

  /** The row that holds an offset, or the nearest one. Only an empty text has none. */
  async rowAt(at: number): Promise<Row | undefined> {
    const { bytes, format } = this.text;
    if (bytes <= format.bomBytes) return undefined;
    const inside = Math.max(format.bomBytes, Math.min(at, bytes - 1));
    for (let page = Math.floor(inside / this.pageBytes); page >= 0; page--) {
      const row = (await this.page(page)).findLast(({ start }) => start <= inside);
      if (row) return row;
    }
    return undefined;
  }

  async around({ at, before, after }: RowRequest): Promise<Omit<RowWindow, 'epoch'>> {
    const anchor = await this.rowAt(at);
    if (!anchor) return { rows: [], atStart: true, atEnd: true };
    const home = Math.floor(anchor.start / this.pageBytes);
    let rows = await this.page(home);
    let index = rows.findIndex(({ start }) => start === anchor.start);
    for (let page = home - 1; index < before && page >= 0; page--) {
      const earlier = await this.page(page);
      rows = earlier.concat(rows);
      index += earlier.length;
    }
    for (let page = home + 1; rows.length < index + after && page * this.pageBytes < this.text.bytes; page++) {
      rows = rows.concat(await this.page(page));
    }
    rows = rows.slice(Math.max(0, index - before), index + after);
    return {
      rows,
      atStart: (rows[0] ?? anchor).start === this.text.format.bomBytes,
      atEnd: rows.at(-1)?.end === this.text.bytes,
    };
  }

  private async page(index: number): Promise<Row[]> {
    const start = index * this.pageBytes;
    const rows = this.pages.get(index) ?? (await readRows(this.text, start, start + this.pageBytes));
    this.pages.set(index, rows);
    return rows;
  }
}
