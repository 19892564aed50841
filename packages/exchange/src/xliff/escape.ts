/** What XML 1.0 cannot hold, not even as a reference. */
const FORBIDDEN = /[\0-\x08\v\f\x0E-\x1F\uFFFE\uFFFF\uD800-\uDFFF]/gu;

const ENTITIES = new Map([
  ['&', '&amp;'],
  ['<', '&lt;'],
  ['>', '&gt;'],
  ['"', '&quot;'],
]);

function reference(character: string): string {
  return ENTITIES.get(character) ?? `&#${character.charCodeAt(0)};`;
}

function hex(character: string): string {
  return character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0');
}

/** A parser would turn a bare CR into LF; one for XML 1.1, U+0085 and U+2028 too. */
function escapeMarkup(text: string): string {
  return text.replace(/[&<>\r\x85\u2028]/g, reference);
}

/** Whether XML can hold a text as it is. */
export function fitsXml(text: string): boolean {
  return text.search(FORBIDDEN) < 0;
}

/** Content for people to read. A character that XML cannot hold is spelt out, as `\u001B`. */
export function escapeText(text: string): string {
  return escapeMarkup(text).replace(FORBIDDEN, (character) => `\\u${hex(character)}`);
}

/** Like `escapeText`, for an attribute's value. */
export function escapeAttribute(text: string): string {
  return escapeText(text).replace(/["\t\n]/g, reference);
}

/** The content of a source or a target. A character that XML cannot hold becomes a placeholder that names it. */
export function escapeSegment(text: string): string {
  let count = 0;
  return escapeMarkup(text).replace(
    FORBIDDEN,
    (character) => `<x id="c${++count}" ctype="x-u${hex(character)}"/>`,
  );
}

/** The character that a placeholder of `escapeSegment` stands for, by its `ctype`. */
export function placeholderCharacter(ctype: string | undefined): string | undefined {
  const code = /^x-u(00[01][\dA-F]|FFF[EF])$/.exec(ctype ?? '')?.[1];
  return code === undefined ? undefined : String.fromCharCode(Number.parseInt(code, 16));
}

/** Writes a text so that `unescapeExactly` gets it back from the content of any element. */
export function escapeExactly(text: string): string {
  return escapeText(text.replaceAll('\\', '\\u005C'));
}

/** The inverse of `escapeExactly`, once the XML is parsed. */
export function unescapeExactly(text: string): string {
  return text.replace(/\\u([\dA-F]{4})/g, (_, code: string) =>
    String.fromCharCode(Number.parseInt(code, 16)),
  );
}
