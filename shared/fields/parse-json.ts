import { JSON_NUMBER, type Field } from './field';

/** Far deeper than any logger nests, and far less than overflows the stack. */
export const MAX_JSON_DEPTH = 100;

const PLAIN_STRING = /"[^"\\\0-\x1f]*"/y;
const STRING = /"[^"\\\0-\x1f]*(?:\\(?:["\\/bfnrt]|u[\da-fA-F]{4})[^"\\\0-\x1f]*)*"/y;
const NUMBER = new RegExp(JSON_NUMBER, 'y');
const LITERAL = /true|false|null/y;

/**
 * The members of the JSON object or array that fills a line from `from` on, if one does. `JSON.parse` will not do: it
 * rounds long integers, drops repeated keys, tells no columns, and is slow to refuse.
 */
export function parseJson(line: string, from: number): readonly Field[] | undefined {
  const reader = new JsonReader(line, from);
  const root = reader.value('', from, 0);
  return reader.peek() === undefined ? root?.children : undefined;
}

/** Each method gives undefined where the text is not JSON. */
class JsonReader {
  constructor(
    private readonly line: string,
    private at: number,
  ) {}

  /** The next character that is not white space. */
  peek(): string | undefined {
    for (; this.at < this.line.length; this.at++) {
      const next = this.line[this.at];
      if (next !== ' ' && next !== '\t' && next !== '\r' && next !== '\n') return next;
    }
    return undefined;
  }

  value(key: string, start: number, depth: number): Field | undefined {
    const first = this.peek();
    if (first === '{' || first === '[') {
      const kind = first === '{' ? 'object' : 'array';
      const children = depth < MAX_JSON_DEPTH ? this.members(kind, depth + 1) : undefined;
      return children && { key, kind, text: '', children, start, end: this.at };
    }
    const kind = first === '"' ? 'string' : first === 't' || first === 'f' || first === 'n' ? 'literal' : 'number';
    const text = kind === 'string' ? this.string() : this.take(kind === 'number' ? NUMBER : LITERAL, 0);
    return text === undefined ? undefined : { key, kind, text, children: undefined, start, end: this.at };
  }

  private members(kind: 'object' | 'array', depth: number): Field[] | undefined {
    const closer = kind === 'object' ? '}' : ']';
    const members: Field[] = [];
    this.at++;
    if (this.accept(closer)) return members;
    do {
      this.peek();
      const start = this.at;
      const key = kind === 'object' ? this.string() : String(members.length);
      if (key === undefined || (kind === 'object' && !this.accept(':'))) return undefined;
      const member = this.value(key, start, depth);
      if (!member) return undefined;
      members.push(member);
    } while (this.accept(','));
    return this.accept(closer) ? members : undefined;
  }

  private string(): string | undefined {
    const plain = this.take(PLAIN_STRING, 1);
    if (plain !== undefined) return plain;
    const escaped = this.take(STRING, 0);
    return escaped && (JSON.parse(escaped) as string);
  }

  private accept(character: string): boolean {
    return this.peek() === character && ++this.at > 0;
  }

  /** What the pattern matches here, less `trim` characters at each end. */
  private take(pattern: RegExp, trim: number): string | undefined {
    const start = (pattern.lastIndex = this.at);
    if (!pattern.test(this.line)) return undefined;
    this.at = pattern.lastIndex;
    return this.line.slice(start + trim, this.at - trim);
  }
}
