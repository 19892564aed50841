/** A JSON object or a PHP array, by its offsets in the file's text. */
export interface Table {
  /** Just after the opening bracket. */
  start: number;
  /** At the closing bracket. */
  end: number;
  entries: Entry[];
  /** Whether some keys are positions, which shift when an entry comes, goes or moves. */
  isList?: boolean;
  /** Whether it may hold keys besides those that can be read. */
  hasComputedKeys?: boolean;
}

/** A key and its value. With neither `text` nor `table`, the value is something else, such as a call. */
export interface Entry {
  /** Undefined if it is only known at run time, as for `Status::OPEN => …` and `...$more`. */
  key?: string;
  start: number;
  /** Equal to `start` for a member of a list, whose key is its position. */
  keyEnd: number;
  valueStart: number;
  end: number;
  /** `null` is JSON's, which Laravel takes for a missing key. */
  text?: string | null;
  table?: Table;
}

/** Why a text is not what Laravel can load. */
export interface SyntaxFault {
  offset: number;
  reason: string;
}

/** What a reader makes of a text. With neither field, the file builds its table at run time. */
export interface ParsedTable {
  root?: Table;
  fault?: SyntaxFault;
}

/** The deepest nesting of arrays that is read or written. Real files have three or four levels. */
export const MAX_DEPTH = 64;

/** Whether PHP turns a key into an integer. */
export function isIntegerKey(key: string): boolean {
  return /^(?:0|-?[1-9]\d{0,17})$/.test(key);
}
