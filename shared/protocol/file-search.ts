export type FileSearchApi = object;

export type FileSearchEvents = object;
