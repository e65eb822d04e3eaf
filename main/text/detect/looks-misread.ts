import { asBuffer } from '../encodings/as-buffer';
import { controlBytes, looksBinary } from './control-bytes';
import { guessNarrow } from './guess-narrow';
import { probe } from './probe';
import { allUtf8 } from './utf8-evidence';

/**
 * For bytes about to be shown as UTF-8, the legacy encoding that they seem to be in, if they are clearly more than
 * stray bytes. Their edges may cut characters. Valid UTF-8 costs one native pass.
 */
export async function looksMisread(bytes: Uint8Array): Promise<string | undefined> {
  const samples = [{ bytes: asBuffer(bytes), startsFile: false }];
  if (allUtf8(samples) || looksBinary(controlBytes(probe(samples)), false)) return undefined;
  const { encoding } = await guessNarrow(samples);
  return encoding === 'UTF-8' ? undefined : encoding;
}
