export type TimeApi = object;

export type TimeEvents = object;
