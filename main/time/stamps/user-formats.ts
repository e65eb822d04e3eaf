import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { systemCause, systemCode } from '../../../shared/errors/file-errors';
import { badFormatsFile } from '../../../shared/errors/time-errors';
import { messageOf } from '../../../shared/errors/user-error';
import { detectLayouts } from './detect-layouts';
import { STAMP_FORMATS, type StampFormat } from './stamp-formats';

async function parseFormats(json: string): Promise<StampFormat[]> {
  // Few users have the file, and the others should not wait for the validator to load.
  const z = await import('zod/mini');
  const text = z.string({ error: 'expected text' });
  const format = z.strictObject(
    { name: text, pattern: text, field: z.optional(text), samples: z.optional(z.array(text, 'expected a list')) },
    'expected only name, pattern, field and samples',
  );
  const file = z.object(
    { version: z.literal(1, 'expected 1'), formats: z.array(format, 'expected a list') },
    'expected an object',
  );
  const { data, error } = z.safeParse(file, JSON.parse(json.replace(/^\ufeff/, '')));
  if (error) throw new Error(error.issues.map(({ path, message }) => `${path.join('.') || 'file'}: ${message}`)[0]);
  detectLayouts([], data.formats);
  for (const own of data.formats) {
    const unread = own.samples?.find((line) => detectLayouts([Buffer.from(line)], [own]).length === 0);
    if (unread !== undefined) throw new Error(`“${own.name}” does not fit its sample “${unread}”`);
  }
  return data.formats;
}

/** The user's own formats, and after them those that are built in. */
export async function loadFormats(configFolder: string): Promise<readonly StampFormat[]> {
  const path = join(configFolder, 'time-formats.json');
  const json = await readFile(path, 'utf8').catch((error: unknown) => {
    if (!['ENOENT', 'ENOTDIR'].includes(systemCode(error) ?? '')) throw badFormatsFile(path, systemCause(error));
  });
  if (typeof json !== 'string') return STAMP_FORMATS;
  const own = await parseFormats(json).catch((error: unknown) =>
    Promise.reject(badFormatsFile(path, messageOf(error))),
  );
  return [...own, ...STAMP_FORMATS];
}
