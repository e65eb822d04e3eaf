export type StoreApi = object;

export type StoreEvents = object;
