// Stands in for the compiler's own types, which declare globals such as an `Array.at` that never gives `undefined`.
export function main(
  args: string[],
  options: { writeFile(name: string, contents: string | Uint8Array): void },
): Promise<{ stderr: { toString(): string } }>;
