import type { StoreApi } from '../store';

export const STORE_SCHEMAS: StoreApi = {};
