import { createScanner, type JSONScanner } from 'jsonc-parser';
import { type Entry, type ParsedTable } from './table.ts';

class JsonFault extends Error {}

function isJson(source: string): boolean {
  try {
    JSON.parse(source);
    return true;
  } catch {
    return false;
  }
}

/** Reads the members of one flat object, as strictly as PHP's `json_decode`. A nested value is only validated. */
class ObjectReader {
  readonly #text: string;
  readonly #scanner: JSONScanner;
  /** The first character of the current token; empty at the end. */
  #token = '';
  offset = 0;

  constructor(text: string) {
    this.#text = text;
    this.#scanner = createScanner(text);
  }

  read(): ParsedTable {
    this.#advance();
    const start = this.offset + 1;
    // PHP encodes an empty object as `[]`.
    const isEmptyList = /^\s*\[\s*\]/.test(this.#text);
    this.#expect(isEmptyList ? '[' : '{', 'the file must hold one object');
    const entries = isEmptyList || this.#token === '}' ? [] : this.#members();
    const end = this.offset;
    this.#expect(isEmptyList ? ']' : '}', 'a comma or the closing brace is missing');
    if (this.#token !== '') throw new JsonFault('there is more after the closing brace');
    return { root: { start, end, entries } };
  }

  #advance(): void {
    let next = this.#scanner.getPosition();
    while (next < this.#text.length && ' \n\r\t'.includes(this.#text.charAt(next))) next++;
    this.#scanner.setPosition(next);
    this.#scanner.scan();
    this.offset = next;
    this.#token = this.#text.charAt(next);
    if (this.#token === '/') throw new JsonFault('comments are not allowed');
  }

  #expect(token: string, reason: string): void {
    if (this.#token !== token) throw new JsonFault(reason);
    this.#advance();
  }

  #members(): Entry[] {
    const entries = [this.#member()];
    while (this.#token === ',') {
      const comma = this.offset;
      this.#advance();
      if (this.#text[this.offset] === '}') {
        this.offset = comma;
        throw new JsonFault('no comma may follow the last member');
      }
      entries.push(this.#member());
    }
    return entries;
  }

  #member(): Entry {
    if (this.#token !== '"') throw new JsonFault('a key in double quotes is expected');
    const [start, keyEnd, key] = [this.offset, this.#scanner.getPosition(), this.#string()];
    this.#advance();
    this.#expect(':', 'a colon is missing');
    const valueStart = this.offset;
    let text: Entry['text'];
    if (this.#text[valueStart] === '"') text = this.#string();
    else if (this.#otherValue() === 'null') text = null;
    const end = this.#scanner.getPosition();
    this.#advance();
    return { key, start, keyEnd, valueStart, end, text };
  }

  #string(): string {
    const value = this.#scanner.getTokenValue();
    const hasError: number = this.#scanner.getTokenError();
    if (hasError)
      throw new JsonFault('this string is not closed, or has a bad escape or a control character');
    if (!value.isWellFormed()) throw new JsonFault('this string has half of a surrogate pair');
    return value;
  }

  /** Passes over a value that is not a string, and returns its source. */
  #otherValue(): string {
    const start = this.offset;
    let depth = 0;
    while (this.#token !== '') {
      if ('[{'.includes(this.#token)) depth++;
      else if (']}'.includes(this.#token)) depth--;
      if (depth <= 0) break;
      this.#advance();
    }
    const source = this.#text.slice(start, this.#scanner.getPosition());
    if (isJson(source)) return source;
    this.offset = start;
    throw new JsonFault('this value is missing or malformed');
  }
}

/** Reads a `<locale>.json`, with its keys in order and as often as they are written. */
export function parseJson(text: string): ParsedTable {
  const reader = new ObjectReader(text);
  try {
    return reader.read();
  } catch (error) {
    if (!(error instanceof JsonFault)) throw error;
    return { fault: { offset: reader.offset, reason: `this is not valid JSON: ${error.message}` } };
  }
}
