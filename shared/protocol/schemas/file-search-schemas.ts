import type { FileSearchApi } from '../file-search';

export const FILE_SEARCH_SCHEMAS: FileSearchApi = {};
