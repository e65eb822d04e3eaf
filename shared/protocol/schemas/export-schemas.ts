import type { ExportApi } from '../export';

export const EXPORT_SCHEMAS: ExportApi = {};
