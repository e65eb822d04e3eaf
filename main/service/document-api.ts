import { basename, resolve } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { tooLargeToCopy } from '../../shared/errors/document-errors';
import { notPermitted } from '../../shared/errors/file-errors';
import { MAX_CLIPBOARD_BYTES, type DocumentApi, type DocumentStatus } from '../../shared/protocol/documents';
import type { FormatChoice } from '../../shared/text-format';
import { unfinishedRewrite } from '../export/in-place/find-journal';
import type { Feed } from '../file/feed';
import { FileFeed } from '../file/file-feed';
import type { Spool } from '../file/input';
import { openInput } from '../file/open-input';
import { readRange } from '../file/read-range';
import { SpoolFeed } from '../file/spool-feed';
import { offsetOf, positionOf } from '../text/columns';
import { rowBatches } from '../text/read-rows';
import { selectedText } from '../text/selected-text';
import { OpenDocument, type DocumentLabel } from './open-document';
import type { SessionState } from './session-state';
import { throttled } from './throttled';

/** A spool is given this long to yield its first bytes, so that it seldom opens empty and with a guessed format. */
const FIRST_BYTES_MS = 300;

async function spoolFeed(spool: Spool): Promise<Feed> {
  if (spool.state.bytes === 0) await Promise.race([spool.changed(), pause(FIRST_BYTES_MS)]);
  return new SpoolFeed(spool);
}

export function documentApi(session: SessionState): DocumentApi {
  const { documents, client, engine, settings } = session;

  async function adopt(label: DocumentLabel, feed: Feed, choice: FormatChoice = {}): Promise<DocumentStatus> {
    const document = await OpenDocument.open(label, feed, choice, engine);
    const unfinished = label.path === undefined ? undefined : await unfinishedRewrite(label.path);
    if (unfinished) document.tell('warning', unfinished.message);
    const isIndexed = ({ indexedBytes, bytes, loading }: DocumentStatus): boolean => indexedBytes === bytes && !loading;
    const send = (): void => {
      if (documents.has(document.id)) client.events.documentChanged(document.status);
    };
    document.listeners.add(throttled(() => isIndexed(document.status), send));
    documents.set(document.id, document);
    if (session.signal.aborted) await session.closeDocument(document.id);
    return document.status;
  }

  return {
    async open({ path, entry, choice }) {
      const id = documents.nextId();
      if (!(await client.mayOpen(path))) throw notPermitted(path);
      const input = await openInput(path, entry, settings);
      if (input.kind === 'archive') return input;
      const label =
        path === '-'
          ? { id, name: 'Standard input' }
          : { id, name: basename(entry ?? path), path: resolve(path), entry };
      const feed = await (input.kind === 'file'
        ? FileFeed.follow(path, input.file, () => client.mayOpen(path))
        : spoolFeed(input.spool));
      return { kind: 'document', status: await adopt(label, feed, choice) };
    },

    async openSample() {
      const { spoolSample } = await import('../file/spool/spool-sample');
      return adopt({ id: documents.nextId(), name: 'sample.log' }, await spoolFeed(await spoolSample(settings)));
    },

    async openText({ text }) {
      const label = { id: documents.nextId(), name: 'Clipboard' };
      const { spoolChunks } = await import('../file/spool/spool-chunks');
      return adopt(label, await spoolFeed(await spoolChunks('clipboard', label.name, [Buffer.from(text)], settings)));
    },

    close: ({ document }) => session.closeDocument(document),

    async setFormat({ document, choice }) {
      await documents.named(document).setFormat(choice);
      return documents.named(document).status;
    },

    async rows(request) {
      const document = documents.named(request.document);
      const found = await document.read(async (edition) => {
        const { rows, atStart, atEnd } = await edition.rows.around(request);
        return { epoch: edition.epoch, rows: await edition.numbered(rows), atStart, atEnd };
      });
      void document.doubtEncoding(found.rows).catch(() => undefined);
      return found;
    },

    bytes: async ({ document, at, length }) =>
      documents
        .named(document)
        .read(async ({ text }) => [...(await readRange(text.source, at, Math.min(text.bytes, at + length)))]),

    async findLine({ document, line }) {
      const open = documents.named(document);
      const { loading } = open.status;
      const found = await open.read((edition) => edition.findLine(line));
      return found.state === 'none' && loading?.fraction !== undefined
        ? { state: 'pending', fraction: loading.fraction }
        : found;
    },

    findPage: async ({ document, page }) => documents.named(document).read((edition) => edition.findPage(page)),

    pageAt: async ({ document, at }) => documents.named(document).read((edition) => edition.pageAt(at)),

    offsetOf: async ({ document, position, rawCodes }) =>
      documents.named(document).read(({ rows }) => offsetOf(rows, position, rawCodes)),

    positionOf: async ({ document, at, rawCodes }) =>
      documents.named(document).read(({ rows }) => positionOf(rows, at, rawCodes)),

    async textBetween(request) {
      const { document, from, to } = request;
      if (to.row - from.row > MAX_CLIPBOARD_BYTES) throw tooLargeToCopy();
      return documents
        .named(document)
        .read(({ text }) => selectedText(rowBatches(text, from.row, Math.min(text.bytes, to.row + 1)), request));
    },
  };
}
