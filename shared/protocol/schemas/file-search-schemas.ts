import * as z from 'zod/mini';
import type { FileSearchApi } from '../file-search';
import { inDocument, list, nothing, path, spec, whole, type SchemasOf } from './parts';

const scope = z.union([z.object({ folder: path }), z.object({ documents: list(inDocument.document, 1000) })]);

export const FILE_SEARCH_SCHEMAS: SchemasOf<FileSearchApi> = {
  startFileSearch: z.object({ id: whole(0), spec, scope }),
  stopFileSearch: nothing,
};
