import type { Guess } from './guess';
import { utf8Evidence } from './utf8-evidence';

/** So few bad bytes are damage, not an encoding. */
const STRAY_BYTES = 3;

/** Chooses between UTF-8 with bad bytes in it and a legacy encoding, for text that is not valid UTF-8. */
export async function guessNarrow(stretches: readonly Uint8Array[]): Promise<Guess> {
  const { valid, invalid } = utf8Evidence(stretches);
  if (invalid <= STRAY_BYTES || valid >= invalid) return { encoding: 'UTF-8', uncertain: false };
  const { analyse } = await import('chardet');
  const { encodingName } = await import('../../../shared/encoding-names');
  const name = analyse(Buffer.concat(stretches).subarray(0, 65536)).find(
    (match) => !/UTF|2022|ASCII/.test(match.name),
  )?.name;
  return { encoding: encodingName(name ?? 'windows-1252'), uncertain: true };
}
