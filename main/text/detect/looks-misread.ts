import { guessNarrow } from './guess-narrow';
import { allUtf8, withoutCutCharacters } from './utf8-evidence';
import { asBuffer } from '../encodings/as-buffer';

/**
 * For bytes about to be shown as UTF-8, the legacy encoding that they seem to be in, if they are clearly more than
 * stray bytes. Their edges may cut characters. Valid UTF-8 costs one native pass.
 */
export async function looksMisread(bytes: Uint8Array): Promise<string | undefined> {
  const stretches = [withoutCutCharacters({ bytes: asBuffer(bytes), startsFile: false })];
  if (allUtf8(stretches)) return undefined;
  const { encoding } = await guessNarrow(stretches);
  return encoding === 'UTF-8' ? undefined : encoding;
}
