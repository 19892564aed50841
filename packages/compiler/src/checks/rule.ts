import { sourceTextOf, type Catalog, type Message } from '@tsgettext/catalog';
import type { PluralForms } from '@tsgettext/catalog/plural';

/** What the rules know of the catalog that a message is in. */
export interface MessageContext {
  /** The catalog's plural rule. Without it, the number of forms is not checked. */
  forms?: PluralForms;
  locale?: string;
  /** The catalog is Laravel's, where `a|b` is a plural. */
  laravel?: boolean;
}

/** A rule, as users see it. */
export interface RuleInfo {
  code: string;
  /** The default, which the `rules` option overrides. */
  severity: 'error' | 'warning';
  description: string;
  /** How to mend what the rule finds. */
  hint: string;
}

/** What is wrong, in a sentence; with a hint where there is a better one than the rule's. */
export type Finding = string | { message: string; hint: string };

export interface Rule<Subject> extends RuleInfo {
  check(subject: Subject, context: MessageContext): Finding[];
}

export type CatalogRule = Rule<Catalog>;
export type MessageRule = Rule<Message>;

/** A translation, or one form of it, beside the text that it translates. */
export interface Pair {
  /** How a finding names it. */
  name: string;
  /** A form may follow either the singular or the plural. The closer one is first. */
  sources: [string, ...string[]];
  text: string;
}

/** The forms of a message that are not empty. */
export function pairsOf(message: Message): Pair[] {
  const { msgidPlural, msgstr } = message;
  const singular = sourceTextOf(message);
  const pairs = msgstr.map((text, form): Pair => {
    if (msgidPlural === undefined) return { name: 'the translation', sources: [singular], text };
    return {
      name: `msgstr[${form}]`,
      sources: form === 0 ? [singular, msgidPlural] : [msgidPlural, singular],
      text,
    };
  });
  return pairs.filter(({ text }) => text !== '');
}

/** Applies a comparison to each form, and reports a form only if it matches none of its sources. */
export function comparePairs(
  message: Message,
  differ: (source: string, text: string) => string | undefined,
): string[] {
  return pairsOf(message).flatMap(({ name, sources: [closest, ...others], text }) => {
    const difference = differ(closest, text);
    const matches = difference === undefined || others.some((source) => differ(source, text) === undefined);
    return matches ? [] : [`${name} ${difference}`];
  });
}

/** Lists the first few of what may be very many things. */
export function listSome(items: readonly (string | number)[], limit = 3): string {
  return items.slice(0, limit).join(', ') + (items.length > limit ? ', …' : '');
}
