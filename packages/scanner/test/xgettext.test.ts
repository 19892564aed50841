// The `gnu` option against xgettext, on code that it reads correctly.
import { expect, test } from '@jest/globals';
import { parsePo } from '@tsgettext/catalog/po';
import { describeWith, run } from '../../../test/support/programs.ts';
import { scanSources } from '../src/index.ts';

/** Code that is both PHP and JavaScript. */
const SOURCES = {
  'default keywords': `_("a"); gettext("b"); dgettext("d", "c"); dcgettext("d", "e", 5); __("no"); pgettext("c", "f");
    ngettext("g", "gs", 2); dngettext("d", "h", "hs", 2); dcngettext("d", "i", "is", 2, 5); dpgettext("d", "c", "j");`,
  'keyword specs': `tr("a"); tr("c", "b"); tr("no", "no", "no"); note("d"); swap("es", "e"); glib("c|f");`,
  'the order of nested calls': `ngettext("a", "as", f(_("b"), _("c"))); _("b");`,
  'the lines of references': `_(\n"a"\n);\nngettext(\n\n"b",\n"bs", 2); _("a"); _("a");`,
  'comments before and after': `// one\n\n// TR: two\n_("a"); // TR: three\n_("b");\n// TR: four\nf();\n_("c");
    /* TR: five */ f(_("d"), _("e"));\n_(/* TR: six */ "f");\n// TR: seven?\nf(\n_("g"));\n// TR: eight?\n_("h");`,
  'block comments': `/*\n * one\n * TR: two\n *   three\n */\n_("a");\n/** TR: four */ _("b");\n/* x TR: five\n\n*/ _("c");`,
  'repeated comments': `// TR: x\n_("a");\n// TR: x\n_("a");\n// TR: y\n_("a");\n// TR: x\n_("a");`,
  'format strings': `_("%s"); _("20% off"); _("%"); _("%%"); _("%1$s %2$d"); _("%y"); ngettext("one", "%d", 2);`,
  'flags of functions': `sprintf(_("a")); printf(f(_("b"))); say(1, _("c")); say(_("d")); say(1, wrap(_("e")));`,
  'flags in comments': `// xgettext: no-php-format, no-javascript-format\n_("%s");\n/* xgettext:no-wrap */ _("a");`,
};

const keywords = ['tr:1,1t', 'tr:1c,2,2t', 'note:1,"A note"', 'swap:2', 'glib:1g'];

function contents(catalog) {
  return [...catalog.messages.values()].map(
    ({ msgctxt, msgid, msgidPlural, references, extractedComments, flags }) => ({
      strings: [msgctxt, msgid, msgidPlural],
      lines: references.flatMap(({ line }) => line ?? []),
      extractedComments,
      flags: flags.toSorted(),
    }),
  );
}

describeWith(['xgettext'], 'against xgettext', () => {
  for (const [language, opener] of [
    ['php', '<?php\n'],
    ['javascript', ''],
  ] as const) {
    const formatFlags = [`say:2:${language}-format`, `wrap:1:pass-${language}-format`];
    const flags = [...keywords.map((spec) => `-k${spec}`), ...formatFlags.map((spec) => `--flag=${spec}`)];

    async function compare(code: string, args: string[], options: object) {
      const input = opener + code;
      const { bytes } = run('xgettext', ['-L', language, '-o', '-', ...args, '-'], { input });
      const { templates } = await scanSources({ input }, { gnu: true, language, ...options });
      expect(contents(templates.get('messages'))).toEqual(contents(parsePo(bytes).catalog));
    }

    test.each(Object.entries(SOURCES))(`${language}: %s`, async (_, code) => {
      await compare(code, [...flags, '-c'], { keywords, formatFlags, comments: 'all' });
      await compare(code, [...flags, '-cTR:'], { keywords, formatFlags, comments: ['TR:'] });
    });

    test(`${language}: every string`, () =>
      compare(`// Note\nf("a", 'b');\n$c = ["%s", g("d")];`, ['-a', '-c'], {
        extractAll: true,
        comments: 'all',
      }));
  }
});
