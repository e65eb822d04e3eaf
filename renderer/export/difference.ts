/** A change further into a line is brought into view by cutting the text before it down to this. */
const LEAD_CHARACTERS = 32;

/** Two texts as what they share at the start, where they differ, and what they share at the end. */
export function difference(before: string, after: string): Record<'lead' | 'removed' | 'added' | 'rest', string> {
  const [old, now] = [Array.from(before), Array.from(after)];
  const shortest = Math.min(old.length, now.length);
  let start = 0;
  while (start < shortest && old[start] === now[start]) start++;
  let shared = 0;
  while (start + shared < shortest && old.at(-1 - shared) === now.at(-1 - shared)) shared++;
  return {
    lead: (start > LEAD_CHARACTERS ? ['…', ...old.slice(start - LEAD_CHARACTERS, start)] : old.slice(0, start)).join(
      '',
    ),
    removed: old.slice(start, old.length - shared).join(''),
    added: now.slice(start, now.length - shared).join(''),
    rest: old.slice(old.length - shared).join(''),
  };
}
