import { spawnSync } from 'node:child_process';
import { isDeepStrictEqual } from 'node:util';
import { hasErrors, withMessages, type Catalog, type Message, type Problem } from '@tsgettext/catalog';
import { encodePo, parsePo, parsePoDomains } from '@tsgettext/catalog/po';
import { checkLikeMsgfmt } from '@tsgettext/compiler/checks';
import type { FuzzTarget } from '../target.ts';

const HEADER = 'msgid ""\nmsgstr "Content-Type: text/plain; charset=UTF-8\\n"\n\n';

const SINGULARS = String.raw`# mine
#. theirs
#: a.php:1 b.php:22
#: c.js
#, fuzzy, php-format
msgid "Tea %s"
msgstr ""
"Té "
"\"%s\"\t\\"

msgctxt "Month"
msgid "May"
msgstr "Mai"
#~ msgid "Old"
#~ msgstr "Alt"
msgid "A"
msgstr "\x41\303\251"
`;

const PLURALS = `#| msgctxt "c"
#| msgid "hen"
msgid "egg"
msgid_plural "eggs"
msgstr[0] "Ei"
msgstr[1] "Eier"

#~| msgid "Older"
#~ msgid "Old"
#~ msgstr ""
#~ "Alt"
`;

/** Input that only msgfmt refuses. `docs/gnu.md` gives the reasons. */
const REFUSED_BY_GNU = /\\['?]|\x1A|\xEF\xBB\xBF|#~?\|[^\n]*#/;
/** Problems with the bytes of a file, on which msgfmt's verdict may differ either way. */
const ENCODING_PROBLEMS = ['unknown-charset', 'invalid-encoding', 'binary-file'];

/** A lone CR, which ends a line for us, and a line break inside `msgstr[0]`, which only GNU reads. */
const NOT_COMPARED = /\r(?!\n)|msgstr[\s[\d]*[\n\v\f][\s[\d]*\]/;

function entriesOf({ header, messages }: Catalog): Message[] {
  return [...(header ? [header] : []), ...messages.values()];
}

function contentOf(catalog: Catalog): Message[] {
  return entriesOf(catalog).map((message) => ({ ...message, origin: undefined }));
}

function survives(catalog: Catalog, rewrap: boolean): boolean {
  const again = parsePo(encodePo(catalog, { rewrap }).bytes);
  return !hasErrors(again.problems) && isDeepStrictEqual(contentOf(again.catalog), contentOf(catalog));
}

function checkWriting(input: Buffer, catalog: Catalog): string | undefined {
  if (!input.equals(encodePo(catalog).bytes)) return 'the file changes on writing';
  if (!survives(catalog, true)) return 'messages change on rewrapping';
  const edited = [...catalog.messages.values()].map((message, index) =>
    index % 2
      ? { ...message, references: [{ file: 'new.php', line: 7 }] }
      : { ...message, comments: ['new'] },
  );
  return survives(withMessages(catalog, edited.reverse()), false) ? undefined : 'edits are written wrongly';
}

function checkVerdict(input: Buffer, problems: Problem[]): string | undefined {
  if (problems.some(({ code }) => ENCODING_PROBLEMS.includes(code))) return undefined;
  const errors = problems.filter(({ severity }) => severity === 'error');
  const accepted = spawnSync('msgfmt', ['-o', '-', '-'], { input }).status === 0;
  if (!accepted && errors.length === 0 && !REFUSED_BY_GNU.test(input.toString('latin1'))) {
    return 'only msgfmt refuses it';
  }
  if (!accepted) return undefined;
  return errors[0] && `only msgfmt accepts it: ${errors[0].code}`;
}

function check(input: Buffer): string | undefined {
  const { catalogs, problems } = parsePoDomains(input);
  const [catalog, second] = catalogs.values();
  if (!catalog || second || NOT_COMPARED.test(input.toString('latin1'))) return undefined;
  const fault = hasErrors(problems) ? undefined : checkWriting(input, catalog);
  return fault ?? checkVerdict(input, [...problems, ...checkLikeMsgfmt(catalog)]);
}

/** A PO file is valid exactly if msgfmt finds it so, and then survives writing, rewrapping and editing. */
export const target: FuzzTarget = {
  samples: [HEADER + SINGULARS, HEADER + PLURALS, (HEADER + SINGULARS).replaceAll('\n', '\r\n')],
  fragments: [
    ...['"', '""', '\\', '\\n', '\\x', '\\0', '\\4', '\n', '\r\n', ' ', '\t', 'é', '[2]', ':', '\u2068'],
    ...['#', '#~ ', '#| ', '#~| ', '#, fuzzy\n', '#= x\n', '#: d:4\n', '#. note\n', 'domain "d"\n'],
    ...['msgid ', 'msgctxt ""\n', 'msgid_plural "p"\n', 'msgstr[0] ""\n', 'msgid "May"\nmsgstr "x"\n'],
  ],
  check,
};
