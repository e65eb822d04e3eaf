import type { Field } from './field';

/** Whether a key is the one that a step of a path names. */
export type PathStep = (key: string) => boolean;

/**
 * The fields that a dotted path leads to. `a.b` is the key `b` in the object `a`, or the one key `a.b`, or `b` in each
 * item of the array `a`. `a.0` is that array's first item.
 */
export function fieldsAt(fields: readonly Field[], path: readonly PathStep[]): Field[] {
  const found: Field[] = [];
  function visit(members: readonly Field[], inArray: boolean, done: number): void {
    for (const field of members) {
      const reached = follow(field.key, path, done);
      if (reached === path.length) found.push(field);
      else if (field.children && (reached !== undefined || inArray)) {
        visit(field.children, field.kind === 'array', reached ?? done);
      }
    }
  }
  visit(fields, false, 0);
  return found;
}

/** How many steps of the path are done after this key, if it is on the path. */
function follow(key: string, path: readonly PathStep[], done: number): number | undefined {
  if (path.length - done === 1 || !key.includes('.')) return path[done]?.(key) ? done + 1 : undefined;
  const parts = key.split('.');
  return parts.every((part, i) => path[done + i]?.(part)) ? done + parts.length : undefined;
}

/** The strings, numbers and literals that a field stands for: its own value, or the items of an array. */
export function valuesOf(field: Field): Field[] {
  if (!field.children) return [field];
  return field.kind === 'array' ? field.children.flatMap(valuesOf) : [];
}
