import { parse } from 'node:path';
import type { ExportPart } from '../../shared/protocol/export';

/** What is exported is plain text, whatever it was read from. */
const PACKED = /\.(?:gz|zst|bz2|xz|zip)$/i;

/** A name to suggest, such as `app-results.log` for the results in `app.log.gz`. */
export function exportName(documentName: string, kind: ExportPart['kind']): string {
  const { name, ext } = parse(documentName.replace(PACKED, '').replace(/[\0-\x1f/\\:*?"<>|]/g, '_'));
  return `${name}-${kind === 'range' ? 'export' : kind}${ext || '.txt'}`;
}
