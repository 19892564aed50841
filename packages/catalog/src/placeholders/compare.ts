import type { Message } from '../message.ts';
import { quote } from '../problem.ts';
import { gnuSyntaxes, isFlagged } from './dialects.ts';
import { flaggedSyntaxes, readSource, readText, syntaxesOf, type SyntaxUse } from './find.ts';
import { formSizes, rareFormSize, type PluralRule } from './form-sizes.ts';
import type { ParsedText, Placeholder } from './syntax.ts';

/** One way in which a translation's placeholders differ from those of its source text. */
export interface PlaceholderMismatch {
  /** The index into `msgstr`. */
  form: number;
  kind: 'invalid' | 'missing' | 'extra' | 'type';
  /** The name of the syntax: `php-format`, `{name}`. */
  syntax: string;
  /** What is wrong, in a sentence that names the translation or its form. */
  message: string;
}

export interface CompareOptions {
  /** Gives the verdict of GNU's `msgfmt --check-format`: flags only, and its printf grammars. */
  gnu?: boolean;
  /** A form that stands for up to this many numbers may leave the number out. The default is GNU's, 4. */
  maxFormSize?: number;
}

/** How a string uses each argument: for each type, the first placeholder that prints it so. */
type Usage = Map<string, Map<string | undefined, string>>;
type Finding = Pick<PlaceholderMismatch, 'kind' | 'message'>;

function usageOf(placeholders: Placeholder[]): Usage {
  const usage: Usage = new Map();
  for (const { text, arguments: used } of placeholders) {
    for (const { key, type } of used) {
      const types = usage.get(key) ?? new Map<string | undefined, string>();
      if (!types.has(type)) types.set(type, text);
      usage.set(key, types);
    }
  }
  return usage;
}

function describe(usage: Usage, key: string): string {
  const [text = ''] = usage.get(key)?.values() ?? [];
  const isBarePrintf = /^%[^${(]*$/.test(text) && /^\d+$/.test(key);
  return isBarePrintf && (usage.size > 1 || key !== '1') ? `${quote(text)} (argument ${key})` : quote(text);
}

/** The arguments that may be the number of a plural message, going by the best evidence that there is. */
function numberCandidates({ singular, plural }: SyntaxUse): string[] {
  const inSingular = usageOf(singular.placeholders);
  const usage = usageOf(plural.placeholders);
  const keys = [...usage.keys()];
  const guesses = [
    keys.filter((key) => !inSingular.has(key)),
    keys.filter((key) => /^(?:n|num|number|count|smart_count)$/i.test(key)),
    keys.filter((key) => [...(usage.get(key)?.keys() ?? [])].some((type) => type?.includes('integer'))),
  ];
  const guessed = guesses.flat();
  return guessed.length > 0 ? guessed : keys;
}

/** The missing arguments that a form for one number, or a few, has no excuse for. */
function unexcused(missing: string[], use: SyntaxUse): string[] {
  const inSingular = usageOf(use.singular.placeholders);
  const inBoth = missing.filter((key) => inSingular.has(key));
  const candidates = new Set(numberCandidates(use));
  const number = inBoth.find((key) => candidates.has(key));
  return inBoth.filter((key) => key !== number);
}

function compare(use: SyntaxUse, parsed: ParsedText, isRare: boolean, gnu: boolean): Finding[] {
  if (parsed.error !== undefined) {
    return [{ kind: 'invalid', message: `is not a valid ${use.syntax.name} string: ${parsed.error}` }];
  }
  const required = usageOf(use.plural.placeholders);
  const allowed = gnu ? required : usageOf([...use.plural.placeholders, ...use.singular.placeholders]);
  const actual = usageOf(parsed.placeholders);
  const findings: Finding[] = [];

  let missing = [...required.keys()].filter((key) => !actual.has(key));
  if (isRare && missing.length > 0) missing = gnu ? [] : unexcused(missing, use);
  for (const key of missing) findings.push({ kind: 'missing', message: `lacks ${describe(required, key)}` });

  for (const [key, types] of actual) {
    const expected = allowed.get(key);
    if (!expected) {
      findings.push({
        kind: 'extra',
        message: `has ${describe(actual, key)}, which the source text does not`,
      });
      continue;
    }
    for (const [type, text] of types) {
      // GNU lets JavaScript's %j stand for any type where it lets arguments go.
      if (expected.has(type) || (isRare && (type === 'any' || expected.has('any')))) continue;
      const message = `has ${quote(text)} where the source text has ${describe(allowed, key)}`;
      findings.push({ kind: 'type', message });
    }
  }
  return findings;
}

/** The sets of syntaxes to compare in. Each printf dialect gets its own, since they claim the same `%s`. */
function readings(message: Message, gnu: boolean): SyntaxUse[][] {
  const flagged = gnu
    ? Object.values(gnuSyntaxes).filter((syntax) => isFlagged(message.flags, syntax))
    : flaggedSyntaxes(message);
  const alone = flagged.slice(gnu ? 0 : 1).map((syntax) => readSource(message, [syntax]));
  return gnu ? alone : [syntaxesOf(message, flagged[0]), ...alone];
}

/**
 * Compares each form that is not empty with the source text. A flagged source text that is itself not valid is
 * not compared. Without `forms`, every form of a plural may leave the number out.
 */
export function placeholderMismatches(
  message: Message,
  forms: PluralRule | undefined,
  { gnu = false, maxFormSize = rareFormSize }: CompareOptions = {},
): PlaceholderMismatch[] {
  const isPlural = message.msgidPlural !== undefined;
  const mismatches: PlaceholderMismatch[] = [];
  for (const uses of readings(message, gnu)) {
    if (uses.length === 0) continue;
    const sizes = isPlural && forms ? formSizes(forms, message.flags) : [];
    for (const [form, text] of message.msgstr.entries()) {
      if (text === '' && !gnu) continue;
      const isRare = isPlural && message.msgstr.length > 1 && (sizes[form] ?? 0) <= maxFormSize;
      const subject = isPlural ? `msgstr[${form}]` : 'the translation';
      for (const [index, parsed] of readText(message, uses, text).entries()) {
        const use = uses[index];
        if (!use || use.plural.error !== undefined) continue;
        for (const { kind, message: finding } of compare(use, parsed, isRare, gnu)) {
          mismatches.push({ form, kind, syntax: use.syntax.name, message: `${subject} ${finding}` });
        }
      }
    }
  }
  return mismatches;
}
