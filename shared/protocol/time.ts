export const LEVELS = ['error', 'warning', 'info', 'debug', 'other'] as const;
export type Level = (typeof LEVELS)[number];

export type TimeApi = object;

export type TimeEvents = object;
