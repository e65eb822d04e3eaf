import { setTimeout as pause } from 'node:timers/promises';
import { chooseEntry, damagedInput } from '../../shared/errors/document-errors';
import { encodingGuessed, fileChanged } from '../../shared/errors/notices';
import type { DetectedFormat, FormatChoice } from '../../shared/text-format';
import { unfinishedRewrite } from '../export/in-place/find-journal';
import { BlockingSource } from '../file/blocking-source';
import type { Feed } from '../file/feed';
import type { FileFacts, FileSource } from '../file/file-source';
import { openInput } from '../file/open-input';
import { SpoolFeed } from '../file/spool-feed';
import { serviceSettings } from '../service/settings';
import { detectFormat } from '../text/detect/detect-format';
import { lastLineEnd } from '../text/line-steps';
import { reviseFormat } from '../text/revise-format';
import { textSource, type TextSource } from '../text/text-source';
import { commandScanners } from './command-scanners';
import { report } from './report';

export interface InputOptions extends FormatChoice {
  readonly entry?: string;
  readonly follow?: boolean;
  /** The command is about to read the whole input. */
  readonly scansAll?: boolean;
  /** A damaged archive is an error, because a result made from a part of it would pass for whole. */
  readonly needsAll?: boolean;
}

/** As much of an input as there is so far. */
export interface Stage {
  /** Ends with a whole line, unless it is the last stage. */
  readonly text: TextSource;
  readonly format: DetectedFormat;
  readonly facts?: FileFacts;
  readonly last: boolean;
  /** The file was truncated or replaced, so this stage does not continue the one before. */
  readonly restarted: boolean;
}

/** A fast pipe gets this long to deliver enough for a sound guess at its encoding. */
const PIPE_LEAD_MS = 100;

/** Up to this size, a growing input's format is looked at again with every stage, and after that each time it doubles. */
const SMALL_BYTES = 2 * 1024 * 1024;

/** A file or an archive comes as one stage. A pipe, or a file that is followed, comes as a stage each time it grows. */
export async function* stagesOf(path: string, options: InputOptions): AsyncGenerator<Stage> {
  const feed = await openFeed(path, options);
  // Threads start while the format is being detected.
  if (options.scansAll) commandScanners(feed.bytes);
  try {
    let known: { text: TextSource; format: DetectedFormat; sampled: number } | undefined;
    for (let restarted = false, warned = false; ;) {
      const { bytes, facts } = feed;
      const source = new BlockingSource(feed.source.fd, feed.source.name);
      const last = !feed.loading && !(options.follow && facts);
      if (!known || last || bytes < SMALL_BYTES || bytes >= 2 * known.sampled) {
        const format = await (known
          ? reviseFormat(known.text, known.format, bytes, options)
          : detectFormat(source, bytes, options));
        known = { text: await textSource(source, bytes, format), format, sampled: bytes };
      }
      const { format } = known;
      if (format.uncertain && !warned) report(encodingGuessed(source.name, format.encoding));
      warned ||= format.uncertain;
      if (feed.warning && (bytes === 0 || options.needsAll)) throw damagedInput(feed.warning);
      if (feed.warning) report(feed.warning);
      const whole = { ...known.text, bytes };
      known.text = last ? whole : { ...whole, bytes: await lastLineEnd(whole) };
      yield { text: known.text, format, facts, last, restarted };
      if (last) return;

      const change = await feed.next();
      if (change && change !== 'grew') report(fileChanged(source.name, change));
      restarted = change !== 'grew' && change !== 'deleted';
      if (restarted) known = undefined;
    }
  } finally {
    await feed.close();
  }
}

/** Waits for all of an input, and holds it open while `use` runs. */
export async function withWholeInput(
  path: string,
  options: InputOptions,
  use: (stage: Stage) => Promise<void>,
): Promise<void> {
  for await (const stage of stagesOf(path, options)) if (stage.last) await use(stage);
}

async function openFeed(path: string, { entry, follow }: InputOptions): Promise<Feed> {
  const settings = serviceSettings(__dirname);
  const input = await openInput(path, entry, settings);
  if (input.kind === 'archive')
    throw chooseEntry(
      path,
      input.entries.map(({ name }) => name),
    );
  if (input.kind === 'file') {
    const unfinished = await unfinishedRewrite(path);
    if (unfinished) report(unfinished.message);
    return follow ? (await import('../file/file-feed')).FileFeed.follow(path, input.file) : stillFeed(input.file);
  }
  const { spool } = input;
  await (await import('../file/spool/sweep-spools')).sweepSpools(settings.spoolFolder);
  const ended = (async () => {
    while (!spool.state.ended) await spool.changed();
  })();
  await (spool.origin === 'stream' ? Promise.race([ended, pause(PIPE_LEAD_MS, undefined, { ref: false })]) : ended);
  return new SpoolFeed(spool);
}

async function stillFeed(source: FileSource): Promise<Feed> {
  const facts = await source.facts();
  return {
    origin: 'file',
    source,
    facts,
    bytes: facts.bytes,
    next: () => Promise.resolve(undefined),
    close: () => source.close(),
  };
}
