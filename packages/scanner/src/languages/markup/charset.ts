import { isAsciiCompatible, isKnownCharset, sameCharset } from '@tsgettext/catalog/text';

/** Browsers look no further into a page for its charset. */
const PRESCAN_LENGTH = 1024;

const META_CHARSET = /<meta\s[^>]*?charset\s*=\s*["']?([\w:-]+)/i;

/** The charset that a page declares in a `<meta>` tag. To a browser, Latin-1 means its Windows superset. */
export function pageCharset(text: string): string | undefined {
  const name = META_CHARSET.exec(text.slice(0, PRESCAN_LENGTH))?.[1];
  if (name === undefined || !isKnownCharset(name) || !isAsciiCompatible(name)) return undefined;
  return sameCharset(name, 'ISO-8859-1') ? 'CP1252' : name;
}
