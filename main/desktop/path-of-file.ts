import * as electron from 'electron';

/**
 * Where a file that the user dropped is, or nothing for one that a script made. This is the one difference between
 * the Electrons that Furlong runs on: before 29 there is no `webUtils`, and from 32 no `File.path`.
 */
export function pathOfFile(file: unknown): string | undefined {
  if (!(file instanceof File)) return undefined;
  const { webUtils } = electron as Partial<typeof electron>;
  return (webUtils ? webUtils.getPathForFile(file) : (file as { path?: string }).path) || undefined;
}
