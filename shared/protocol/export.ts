export type ExportApi = object;

export type ExportEvents = object;
