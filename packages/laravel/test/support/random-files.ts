import fc from 'fast-check';

const AWKWARD = [
  ...'ab Zé😀\'"\\$/{}[],#\n\r\t\0\x7F\u2028',
  '=>',
  '?>',
  '//',
  '/*',
  '*/',
  '{$x}',
  '\\n',
  '\\u00e9',
];

export const texts = fc.string({ unit: fc.constantFrom(...AWKWARD), minLength: 1, maxLength: 6 });

const steps = fc.constantFrom('a', 'b', 'c', 'Zed', 'two words', "it's", '__proto__', '404', '7', 'é');

/** What follows `nav.` in a key. */
export const items = fc.array(steps, { minLength: 1, maxLength: 3 }).map((path) => path.join('.'));

export const jsonKeys = fc.oneof(steps, texts);

/** `@` marks a comment, so that its survival can be seen. */
const phpGaps = fc.constantFrom(
  ...['', ' ', '\n', '\n    ', '\n    ', '\n\t', '\n\n    '],
  ...[
    ' // @, ]\n  ',
    ' /* @, */ ',
    '\n    # @\n    ',
    '\n\n    // @\n\n    ',
    '\n    /*\n\n     * @\n     */\n    ',
  ],
);

const singleQuoted = (text: string) => `'${text.replace(/['\\]/g, '\\$&')}'`;
const doubleQuoted = (text: string) => `"${text.replace(/["\\$]/g, '\\$&').replaceAll('\0', '\\x00')}"`;

const phpValues = fc.oneof(
  { weight: 4, arbitrary: texts.map(singleQuoted) },
  { weight: 2, arbitrary: texts.map(doubleQuoted) },
  fc.constantFrom('\'a\' . "b"', '<<<EOT\n  here\n  EOT', "('c')", 'PHP_INT_SIZE', "strlen('a,]')", 'true'),
);

function phpArrays(depth: number): fc.Arbitrary<string> {
  const values = depth > 0 ? fc.oneof({ weight: 3, arbitrary: phpValues }, phpArrays(depth - 1)) : phpValues;
  const entry = fc.record({
    key: steps,
    value: values,
    lead: phpGaps,
    arrow: fc.constantFrom(' => ', '=>', '   => ', ' =>\n  '),
    beforeComma: fc.oneof({ weight: 9, arbitrary: fc.constant('') }, phpGaps),
  });
  const entries = fc.uniqueArray(entry, { selector: ({ key }) => key, maxLength: 7 });
  return fc.tuple(entries, phpGaps, fc.boolean(), fc.boolean()).map(([all, tail, comma, long]) => {
    const rows = all.map(({ key, value, lead, arrow, beforeComma }) => {
      return lead + (key === '404' ? key : singleQuoted(key)) + arrow + value + beforeComma;
    });
    const inner = rows.join(',') + (comma && rows.length > 0 ? ',' : '') + tail;
    return long ? `array(${inner})` : `[${inner}]`;
  });
}

const withLineEnds = (files: fc.Arbitrary<string>) =>
  fc.tuple(files, fc.constantFrom('\n', '\r\n')).map(([text, lineEnd]) => text.replaceAll('\n', lineEnd));

/** Group files in every layout, with comments in every gap. */
export const groupFiles = withLineEnds(phpArrays(2).map((array) => `<?php\nreturn ${array};\n`));

const jsonGaps = fc.constantFrom('', ' ', '\n', '\n  ', '\n\t', '\n\n    ');

export const jsonFiles = withLineEnds(
  fc
    .tuple(
      fc.uniqueArray(fc.tuple(jsonKeys, texts, jsonGaps, jsonGaps), {
        selector: ([key]) => key,
        maxLength: 7,
      }),
      jsonGaps,
    )
    .map(([entries, tail]) => {
      const rows = entries.map(
        ([key, text, lead, gap]) => `${lead}${JSON.stringify(key)}:${gap}${JSON.stringify(text)}`,
      );
      return `{${rows.join(',')}${tail}}${tail}`;
    }),
);
