import { createMessage, setHeader, withMessages, type Message } from '@tsgettext/catalog';
import { parsePluralForms, pluralFormsFor } from '@tsgettext/catalog/plural';
import { compileCatalog, type FormatName } from '../src/formats/index.ts';

export const ruleOf = (locale: string) => parsePluralForms(pluralFormsFor(locale)).forms;

/** A message with one translation. */
export const entry = (msgid: string, text: string, fields = {}) =>
  createMessage({ msgid, msgstr: [text], ...fields });

/** The plural `egg`/`eggs` with these forms. */
export const eggs = (msgstr: string[], fields = {}) =>
  createMessage({ msgid: 'egg', msgidPlural: 'eggs', msgstr, ...fields });

/** `form 0`, `form 1` and so on, as many as the locale has. */
export const numberedForms = (locale: string) =>
  Array.from({ length: ruleOf(locale).nplurals }, (_, form) => `form ${form}`);

/** Compiles messages under their locale's usual rule, or under `options.rule`. `text` and `json` are of the first file. */
export async function compile(
  format: FormatName,
  locale: string,
  messages: Message[],
  options: Record<string, unknown> = {},
) {
  const catalog = withMessages({}, messages);
  setHeader(catalog, 'Language', locale);
  setHeader(catalog, 'Plural-Forms', options.rule ?? pluralFormsFor(locale));
  const { files, problems } = await compileCatalog(catalog, { format, ...options });
  const text = new TextDecoder().decode(files[0]?.bytes);
  return {
    files,
    problems,
    codes: problems.map(({ code }) => code),
    text,
    get json() {
      return JSON.parse(text);
    },
  };
}

/** Texts that some format or runtime has a use of its own for. */
export const awkwardTexts = [
  `"double" 'single' \\ \\\\ \\n $x \${'x'} {$x} $& ?> </script>`,
  'two\nlines\tand\r\na \u2028 😀',
  'me@example.com @:link a | b 100% {',
  ' } \\{ \\@ %{ {{ ',
  'ends in \\',
];
