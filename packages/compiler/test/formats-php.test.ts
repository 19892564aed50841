import { expect, test } from '@jest/globals';
import { folder } from '../../../test/support/folder.ts';
import { describeWith, run } from '../../../test/support/programs.ts';
import { awkwardTexts, compile, eggs, entry, numberedForms, ruleOf } from './formats-support.ts';

describeWith(['php'], 'wp-php in PHP', () => {
  test.each(['ru', 'ar'])('is the array that WordPress expects, for %s', async (locale) => {
    const texts = awkwardTexts.flatMap((text) => [text, `${text}\x01${text}`]);
    const messages = [
      entry('404', 'a'),
      entry('May', 'b', { msgctxt: 'month' }),
      eggs(numberedForms(locale).map((form) => `1 ${form}`)),
      ...texts.map((text) => entry(text, text)),
    ];
    const { text, files } = await compile('wp-php', locale, messages, { domain: 'shop' });
    const { out, err } = folder({ 'x.php': text }).exec('php', '-r', 'echo json_encode(require "x.php");');
    expect([files[0].suffix, err]).toEqual(['.l10n.php', '']);
    expect(JSON.parse(out)).toEqual({
      domain: 'shop',
      language: locale,
      'plural-forms': `nplurals=${ruleOf(locale).nplurals}; plural=${ruleOf(locale).expression};`,
      messages: {
        404: 'a',
        'month\x04May': 'b',
        egg: messages[2].msgstr.join('\0'),
        ...Object.fromEntries(texts.map((each) => [each, each])),
      },
    });
  });
});

const autoload = '/usr/share/php/Illuminate/Translation/autoload.php';

describeWith(['php', autoload], "Laravel's translator", () => {
  const numbers = [...Array(125).keys()];

  /** What `__()` gives for each key, or `trans_choice()` for each key and number. */
  function translate(locale, json, calls) {
    const script = `require '${autoload}';
      use Illuminate\\{Filesystem\\Filesystem, Translation\\FileLoader, Translation\\Translator};
      $translator = new Translator(new FileLoader(new Filesystem, '.'), $argv[1]);
      $call = fn ($call) => is_array($call) ? $translator->choice(...$call) : $translator->get($call);
      echo json_encode(array_map($call, json_decode(stream_get_contents(STDIN))));`;
    const { dir } = folder({ [`${locale}.json`]: json });
    return JSON.parse(run('php', ['-r', script, locale], { cwd: dir, input: JSON.stringify(calls) }).out);
  }

  test('finds texts, and one with a context if it has no rival', async () => {
    const messages = [
      entry('May', 'Mai', { msgctxt: 'month' }),
      ...awkwardTexts.map((text) => entry(text, `<${text}>`)),
    ];
    const { text, codes } = await compile('laravel', 'de', messages);
    expect(translate('de', text, ['May', ...awkwardTexts])).toEqual(messages.map(({ msgstr }) => msgstr[0]));
    expect(codes).toEqual([]);
  });

  // Laravel's table has other rules than gettext for the last three.
  test.each(['ru', 'ar', 'lv', 'pt_BR', 'tr'])("chooses the catalog's plurals for %s", async (locale) => {
    const { text, codes } = await compile('laravel', locale, [eggs(numberedForms(locale))]);
    const rule = ruleOf(locale);
    expect(
      translate(
        locale,
        text,
        numbers.map((n) => ['egg|eggs', n]),
      ),
    ).toEqual(numbers.map((n) => `form ${rule.index(n)}`));
    expect(codes).toEqual([]);
  });

  test('loses the entries that we say it will', async () => {
    const { text, problems } = await compile('laravel', 'de', [entry('404', 'Weg'), entry('zero', '0')]);
    expect(translate('de', text, ['404', 'zero'])).toEqual(['404', 'zero']);
    expect(problems.map(({ message }) => message)).toEqual([
      expect.stringMatching(/^"404" will not be found/),
      expect.stringMatching(/^"zero" will stay untranslated/),
    ]);
  });
});
