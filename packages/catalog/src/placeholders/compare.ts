import { isChoiceMessage } from '../choice/index.ts';
import type { Message } from '../message.ts';
import { compareChoice } from './choices.ts';
import { gnuSyntaxes, isFlagged } from './dialects.ts';
import {
  flaggedSyntaxes,
  mayHavePlaceholders,
  readSource,
  readText,
  syntaxesOf,
  type SyntaxUse,
} from './find.ts';
import { formSizes, rareFormSize, type PluralRule } from './form-sizes.ts';
import type { ParsedText } from './syntax.ts';
import { foreignArguments, missingArguments, usageOf, type Difference } from './usage.ts';

/** One way in which a translation's placeholders differ from those of its source text. */
export interface PlaceholderMismatch extends Difference {
  /** The index into `msgstr`. */
  form: number;
  /** The name of the syntax: `php-format`, `{name}`. */
  syntax: string;
  /** `detail` as a whole sentence, which names the translation or its form. */
  message: string;
}

export interface CompareOptions {
  /** Gives the verdict of GNU's `msgfmt --check-format`: flags only, and its printf grammars. */
  gnu?: boolean;
  /** A form that stands for up to this many numbers may leave the number out. The default is GNU's, 4. */
  maxFormSize?: number;
  /** For a message of a Laravel catalog, its locale: that tells which numbers each `|` form is for. */
  laravelLocale?: string;
}

/** The arguments that may be the number of a plural message: all of them, unless something points to a few. */
function numberCandidates({ singular, plural }: SyntaxUse): Set<string> {
  const inSingular = usageOf(singular.placeholders);
  const usage = [...usageOf(plural.placeholders)];
  const likely = usage.filter(
    ([key, types]) =>
      !inSingular.has(key) ||
      /^(?:n|num|number|count|smart_count)$/i.test(key) ||
      [...types.keys()].some((type) => type?.includes('integer')),
  );
  return new Set((likely.length > 0 ? likely : usage).map(([key]) => key));
}

/** A form for one number may leave out that number, and whatever the singular does. This is the rest. */
function unexcused(missing: string[], use: SyntaxUse): string[] {
  const inSingular = usageOf(use.singular.placeholders);
  const inBoth = missing.filter((key) => inSingular.has(key));
  const candidates = numberCandidates(use);
  const number = inBoth.find((key) => candidates.has(key));
  return inBoth.filter((key) => key !== number);
}

function compareForm(use: SyntaxUse, parsed: ParsedText, isRare: boolean, gnu: boolean): Difference[] {
  if (parsed.error !== undefined) {
    return [{ kind: 'invalid', detail: `is not a valid ${use.syntax.name} string: ${parsed.error}` }];
  }
  const { singular, plural } = use;
  const required = usageOf(plural.placeholders);
  const allowed =
    gnu || singular === plural ? required : usageOf([...plural.placeholders, ...singular.placeholders]);
  const actual = usageOf(parsed.placeholders);
  let missing = [...required.keys()].filter((key) => !actual.has(key));
  if (isRare && missing.length > 0) missing = gnu ? [] : unexcused(missing, use);
  return [
    ...missingArguments(missing, required),
    ...foreignArguments(actual, allowed, 'the source text', isRare && gnu),
  ];
}

/** Laravel's validator offers these to each of its messages, and a language may well say "this field" instead. */
function isOptional({ msgid }: Message, { key = '' }: Difference): boolean {
  return msgid.startsWith('validation.') && ['attribute', 'input', 'index', 'position'].includes(key);
}

/** The sets of syntaxes to compare in. Each printf dialect gets its own, since they claim the same `%s`. */
function readings(message: Message, gnu: boolean): SyntaxUse[][] {
  const flagged = gnu
    ? Object.values(gnuSyntaxes).filter((syntax) => isFlagged(message.flags, syntax))
    : flaggedSyntaxes(message);
  const alone = flagged.slice(gnu ? 0 : 1).map((syntax) => readSource(message, [syntax]));
  return (gnu ? alone : [syntaxesOf(message, flagged[0]), ...alone]).filter((uses) => uses.length > 0);
}

/**
 * Compares each form that is not empty with the source text. A flagged source text that is itself not valid is
 * not compared. Without `forms`, every form of a plural may leave the number out.
 */
export function placeholderMismatches(
  message: Message,
  forms: PluralRule | undefined,
  { gnu = false, maxFormSize = rareFormSize, laravelLocale }: CompareOptions = {},
): PlaceholderMismatch[] {
  const isPlural = message.msgidPlural !== undefined;
  if (!mayHavePlaceholders(message)) return [];
  const mismatches = readings(message, gnu).flatMap((uses) => {
    const sizes = isPlural && forms ? formSizes(forms, message.flags) : [];
    const isChoice = !gnu && isChoiceMessage(message, laravelLocale !== undefined);
    return message.msgstr.flatMap((text, form) => {
      if (text === '' && !gnu) return [];
      const isRare = isPlural && message.msgstr.length > 1 && (sizes[form] ?? 0) <= maxFormSize;
      const subject = isPlural ? `msgstr[${form}]` : 'the translation';
      return readText(message, uses, text).flatMap(({ use, parsed }) => {
        if (use.plural.error !== undefined) return [];
        const differences =
          isChoice && use.syntax.name === ':name'
            ? compareChoice(message, use, parsed.placeholders, laravelLocale)
            : compareForm(use, parsed, isRare, gnu);
        return differences
          .filter((found) => !isOptional(message, found))
          .map((found) => ({
            ...found,
            form,
            syntax: use.syntax.name,
            message: `${subject} ${found.detail}`,
          }));
      });
    });
  });
  // Two dialects of printf mostly find the same.
  return mismatches.length > 1
    ? [...new Map(mismatches.map((found) => [found.message, found])).values()]
    : mismatches;
}

/** What is wrong with a flagged source text itself: it is not valid, or its singular and plural disagree. */
export function sourceFormatFaults(message: Message): string[] {
  return flaggedSyntaxes(message)
    .flatMap((syntax) => readSource(message, [syntax]))
    .flatMap(({ syntax, singular, plural }) => {
      const error = singular.error ?? plural.error;
      if (error !== undefined) return [`it is not a valid ${syntax.name} string: ${error}`];
      return foreignArguments(usageOf(singular.placeholders), usageOf(plural.placeholders), 'the plural')
        .slice(0, 1)
        .map(({ detail }) => `the singular ${detail}`);
    });
}
