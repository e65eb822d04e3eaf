import type { TimeApi } from '../time';

export const TIME_SCHEMAS: TimeApi = {};
