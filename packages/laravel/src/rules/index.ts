/** The traps of Laravel's language files, by the code that `check` reports them under. */
export const laravelRules = {
  'hidden-text': {
    severity: 'error',
    description: "A JSON key without a translation hides a group's text.",
    hint: 'Remove the key from the JSON file.',
  },
  'overridden-text': {
    severity: 'warning',
    description:
      "A JSON translation is shown in place of a group's text, or a bare key in place of a package's.",
    hint: 'Keep the text in one place.',
  },
  'integer-key': {
    severity: 'warning',
    description: 'A JSON key is a whole number, which Laravel renumbers when it loads the file.',
    hint: 'Add a word to the key, as in "Error 404", or move it to a group file.',
  },
  'non-text-value': {
    severity: 'warning',
    description: 'A JSON value is not a text that Laravel shows: it is nested, a number, a boolean or "0".',
    hint: 'Give each key a string. Nested keys belong in a group file.',
  },
  'byte-order-mark': {
    severity: 'error',
    description: 'A language file starts with a byte-order mark, or is UTF-16.',
    hint: 'Save the file as UTF-8 without a byte-order mark.',
  },
  'blank-file': {
    severity: 'error',
    description: 'A language file is blank, which Laravel cannot load.',
    hint: 'Write {} into a JSON file and "<?php return [];" into a group file, or remove the file.',
  },
  'computed-group': {
    severity: 'warning',
    description: 'A group file builds its array at run time, so its keys are neither read nor added to.',
    hint: 'Return a plain array.',
  },
} as const;
