import type { Syntax } from '../findings.ts';
import type { PresetName } from '../options.ts';

/** Functions that take the same arguments. */
export interface KeywordFamily {
  /** Their names, with spaces between. */
  names: string;
  /** What follows the name in a keyword spec. */
  spec: string;
  /** The names of their parameters in PHP. `a|b` is a parameter that has gone by both names. */
  parameters?: string;
  /** Set if they exist in one syntax only. */
  only?: Syntax;
  choice?: boolean;
}

const GETTEXT: KeywordFamily[] = [
  { names: '_ gettext $gettext', spec: '1', parameters: 'message' },
  { names: 'dgettext dcgettext $dgettext', spec: '1d,2', parameters: 'domain message' },
  { names: 'ngettext $ngettext', spec: '1,2', parameters: 'singular plural' },
  { names: 'dngettext dcngettext $dngettext', spec: '1d,2,3', parameters: 'domain singular plural' },
  { names: 'pgettext $pgettext', spec: '1c,2', parameters: 'context message' },
  { names: 'dpgettext dcpgettext $dpgettext', spec: '1d,2c,3', parameters: 'domain context message' },
  { names: 'npgettext $npgettext', spec: '1c,2,3', parameters: 'context singular plural' },
  {
    names: 'dnpgettext dcnpgettext $dnpgettext',
    spec: '1d,2c,3,4',
    parameters: 'domain context singular plural',
  },
];

/** The same family as phpMyAdmin's motranslator and php-gettext spell it: `_ngettext`, `_pgettext`. */
const UNDERSCORED = GETTEXT.map(({ names, spec }): KeywordFamily => {
  const plain = names.split(' ').filter((name) => /^[a-z]/.test(name));
  return { names: plain.map((name) => `_${name}`).join(' '), spec, only: 'php' };
});

const WORDPRESS: KeywordFamily[] = [
  { names: '__', spec: '1,2d', parameters: 'text domain' },
  { names: '_x', spec: '1,2c,3d', parameters: 'text context domain' },
  { names: '_n', spec: '1,2,4d', parameters: 'single plural number domain' },
  { names: '_nx', spec: '1,2,4c,5d', parameters: 'single plural number context domain' },
  {
    names: '_e esc_attr__ esc_html__ esc_xml__ esc_attr_e esc_html_e esc_xml_e _ _c',
    spec: '1,2d',
    parameters: 'text domain',
    only: 'php',
  },
  {
    names: '_ex esc_attr_x esc_html_x esc_xml_x',
    spec: '1,2c,3d',
    parameters: 'text context domain',
    only: 'php',
  },
  { names: '_nc __ngettext', spec: '1,2,4d', parameters: 'single plural number domain', only: 'php' },
  { names: '_n_noop __ngettext_noop', spec: '1,2,3d', parameters: 'singular plural domain', only: 'php' },
  { names: '_nx_noop', spec: '1,2,3c,4d', parameters: 'singular plural context domain', only: 'php' },
];

const LARAVEL: KeywordFamily[] = [
  { names: '__ trans Lang::get Lang::string Lang::array', spec: '1', parameters: 'key' },
  { names: 'trans_choice Lang::choice', spec: '1', parameters: 'key', choice: true },
  // Besides `$t` and `.t`, these are the functions of laravel-vue-i18n.
  { names: '$t .t wTrans', spec: '1', only: 'javascript' },
  { names: '$tChoice transChoice wTransChoice', spec: '1', only: 'javascript', choice: true },
  ...GETTEXT,
];

/** The keywords of each preset. */
export const PRESETS: Record<PresetName, KeywordFamily[]> = {
  gettext: [{ names: '__', spec: '1', parameters: 'message|text|key' }, ...GETTEXT, ...UNDERSCORED],
  wordpress: WORDPRESS,
  laravel: LARAVEL,
  'vue-i18n': [
    { names: 't $t', spec: '1', only: 'javascript' },
    { names: '$tc', spec: '1', only: 'javascript', choice: true },
  ],
};

/** The keywords that xgettext knows by default. It has no use for a domain. */
export const GNU_KEYWORDS: KeywordFamily[] = [
  { names: '_ gettext', spec: '1', parameters: 'message' },
  { names: 'dgettext dcgettext', spec: '2', parameters: 'domain message' },
  { names: 'ngettext', spec: '1,2', parameters: 'singular plural' },
  { names: 'dngettext', spec: '2,3', parameters: 'domain singular plural' },
  { names: 'dcngettext', spec: '2,3', parameters: 'domain singular plural', only: 'php' },
  { names: 'pgettext', spec: '1c,2', only: 'javascript' },
  { names: 'dpgettext', spec: '2c,3', only: 'javascript' },
];

/** The `--flag` specs that xgettext knows by default. */
export const GNU_FORMAT_FLAGS: readonly string[] = [
  'printf:1:php-format',
  'sprintf:1:php-format',
  ...['_:1', 'gettext:1', 'dgettext:2', 'dcgettext:2', 'ngettext:1', 'ngettext:2']
    .concat('dngettext:2', 'dngettext:3', 'dcngettext:2', 'dcngettext:3')
    .flatMap((argument) => [`${argument}:pass-php-format`, `${argument}:pass-javascript-format`]),
  'pgettext:2:pass-javascript-format',
  'dpgettext:3:pass-javascript-format',
];
