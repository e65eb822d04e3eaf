import * as z from 'zod/mini';
import type { Schema } from '../../../shared/protocol/schemas/parts';
import { STORE_VERSION } from '../../../shared/user-settings';

export type Parsed<T> =
  | { readonly kind: 'valid'; readonly value: T }
  | { readonly kind: 'newer' }
  | { readonly kind: 'damaged'; readonly fault: string };

const versioned = z.object({ version: z.int().check(z.positive()) });

/** Reads a JSON object that has a `version`. Nothing else of a newer version is looked at: it may mean anything. */
export function parseVersioned<T>(json: string, schema: Schema<T>): Parsed<T> {
  let content: unknown;
  try {
    // Editors on Windows add a byte order mark.
    content = JSON.parse(json.replace(/^\uFEFF/, ''));
  } catch {
    return { kind: 'damaged', fault: 'it is not JSON' };
  }
  const version = z.safeParse(versioned, content).data?.version;
  if (version === undefined) return { kind: 'damaged', fault: 'it has no version' };
  if (version > STORE_VERSION) return { kind: 'newer' };
  const result = z.safeParse(schema, content);
  if (result.success) return { kind: 'valid', value: result.data };
  const [issue] = result.error.issues;
  return { kind: 'damaged', fault: `${issue?.path.join('.') ?? ''}: ${issue?.message ?? ''}` };
}
