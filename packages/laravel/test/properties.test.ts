import { expect, test } from '@jest/globals';
import type { Message } from '@tsgettext/catalog';
import fc from 'fast-check';
import { folder } from '../../../test/support/folder.ts';
import { describeWith } from '../../../test/support/programs.ts';
import { message, open } from './support/locale.ts';
import { groupFiles, items, jsonFiles, jsonKeys, texts } from './support/random-files.ts';

const options = { seed: Number(process.env.SEED ?? 6), numRuns: Number(process.env.RUNS ?? 150) };

/** For each message in turn: keep it, remove it or give it a text, and where it goes if the order changes. */
function changes(newKeys: fc.Arbitrary<string>) {
  return fc.record({
    fates: fc.array(fc.oneof(fc.constant(true), fc.constant(false), texts), { minLength: 1, size: 'medium' }),
    ranks: fc.option(fc.array(fc.nat(20), { minLength: 5 }), { freq: 2 }),
    added: fc.array(fc.tuple(newKeys, texts), { maxLength: 4 }),
  });
}

type Changes = ReturnType<typeof changes> extends fc.Arbitrary<infer Value> ? Value : never;

function change(messages: Message[], { fates, ranks, added }: Changes) {
  const kept = messages.flatMap((old, index) => {
    const fate = fates[index % fates.length];
    const rank = ranks?.[index % ranks.length] ?? 0;
    return fate === false
      ? []
      : { rank, message: typeof fate === 'string' ? { ...old, msgstr: [fate] } : old };
  });
  const all = [
    ...kept.sort((a, b) => a.rank - b.rank).map((each) => each.message),
    ...added.map((pair) => message(...pair)),
  ];
  return [...new Map(all.map((each) => [each.msgid, each])).values()];
}

/** Prints, for each file, its strings and its other values under their dotted keys. */
const FLATTEN = `<?php
function flat($array, $prefix) {
  $pairs = [];
  foreach ($array as $key => $value) {
    array_push($pairs, ...(is_array($value) ? flat($value, "$prefix$key.") : [["$prefix$key", $value]]));
  }
  return $pairs;
}
$load = fn ($file) => str_ends_with($file, '.php')
  ? flat(require $file, 'nav.')
  : flat(json_decode(file_get_contents($file), true, 512, JSON_THROW_ON_ERROR), '');
echo json_encode(array_map($load, array_slice($argv, 1)));`;

function loadWithPhp(extension: string, contents: string[]): [string, unknown][][] {
  const files = Object.fromEntries(contents.map((content, index) => [`${index}.${extension}`, content]));
  const { out, err } = folder({ ...files, 'flatten.php': FLATTEN }).exec(
    'php',
    'flatten.php',
    ...Object.keys(files),
  );
  expect(err).toBe('');
  return JSON.parse(out);
}

const kinds = [
  { name: 'nav', extension: 'php', files: groupFiles, keys: items.map((item) => `nav.${item}`) },
  { name: 'json', extension: 'json', files: jsonFiles, keys: jsonKeys },
];

describeWith(['php'], 'against PHP', () => {
  test.each(kinds)('a $extension file is read as PHP reads it', async ({ name, extension, files }) => {
    const contents = fc.sample(files, options);
    const loaded = loadWithPhp(extension, contents);
    for (const [index, content] of contents.entries()) {
      const { translations, problems } = await open({ [name]: content }, 'self');
      const strings = loaded[index].filter(([, value]) => typeof value === 'string');
      expect({ content, translations, problems }).toEqual({ content, translations: strings, problems: [] });
    }
  });

  test.each(kinds)('an edited $extension file holds the new catalog, and all else', async (kind) => {
    const cases = [];
    for (const [before, wanted] of fc.sample(fc.tuple(kind.files, changes(kind.keys)), options)) {
      const opened = await open({ [kind.name]: before }, 'self');
      const messages = change(opened.messages, wanted);
      const { texts, problems } = opened.render(messages);
      const isSaved = ({ msgid }: Message) =>
        !problems.some((problem) => problem.message.includes(JSON.stringify(msgid)));
      cases.push({ before, after: texts[kind.name] ?? before, messages: messages.filter(isSaved) });
    }
    const old = loadWithPhp(
      kind.extension,
      cases.map(({ before }) => before),
    );
    const loaded = loadWithPhp(
      kind.extension,
      cases.map(({ after }) => after),
    );
    for (const [index, { before, after, messages }] of cases.entries()) {
      const computed = old[index].filter(([, value]) => typeof value !== 'string');
      const expected = new Map([
        ...computed,
        ...messages.map(({ msgid, msgstr }) => [msgid, msgstr[0]] as const),
      ]);
      expect({ before, after, values: new Map(loaded[index]) }).toEqual({ before, after, values: expected });
      expect(loaded[index]).toHaveLength(expected.size);
    }
  });
});

test.each(kinds)(
  'changing a text and changing it back restores the layout of a $extension file',
  async (kind) => {
    const isJson = kind.name === 'json';
    const property = fc.asyncProperty(kind.files, async (content) => {
      const marked = (await open({ [kind.name]: content }, 'self')).messages.map((old) => ({
        ...old,
        msgstr: ['X'],
      }));
      const base = (await open({ [kind.name]: content }, 'self')).render(marked).texts[kind.name] ?? content;
      const opened = await open({ [kind.name]: base }, 'self');
      const { texts } = opened.render(opened.messages.map((old) => ({ ...old, msgstr: ['Y'] })));
      expect(texts[kind.name] ?? base).toBe(
        base.replace(isJson ? /"X"/g : /(['"])X\1/g, (text) => text.replace('X', 'Y')),
      );
    });
    await fc.assert(property, options);
  },
);

test('adding and reordering keep every comment, and the line ends', async () => {
  const property = fc.asyncProperty(groupFiles, changes(kinds[0].keys), async (before, wanted) => {
    const opened = await open({ nav: before }, 'self');
    const known = new Set(opened.messages.map(({ msgid }) => msgid));
    const added = wanted.added.filter(([key]) => !known.has(key));
    const after =
      opened.render(change(opened.messages, { ...wanted, added, fates: [true] })).texts.nav ?? before;
    expect(after.split('@').length).toBe(before.split('@').length);
    if (before.startsWith('<?php\r\n')) expect(after).not.toMatch(/(?<!\r)\n/);
  });
  await fc.assert(property, options);
});

test('a merge keeps every translation, and a second one changes nothing', async () => {
  const keys = fc.array(fc.oneof(kinds[0].keys, jsonKeys));
  const property = fc.asyncProperty(
    groupFiles,
    groupFiles,
    jsonFiles,
    keys,
    async (nav, source, json, used) => {
      const first = await open({ json, nav }, { nav: source });
      const second = await open({ json, nav, ...first.merge(used).texts }, { nav: source });
      expect(second.problems).toEqual([]);
      expect(second.translations).toEqual(expect.arrayContaining(first.translations));
      expect(second.merge(used)).toMatchObject({ changed: false, writes: [] });
    },
  );
  await fc.assert(property, options);
});
