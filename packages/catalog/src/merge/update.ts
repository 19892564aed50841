import { sameStrings } from '../compare.ts';
import { getHeader } from '../header.ts';
import { createMessage, isFuzzy, type Message, type SourceStrings } from '../message.ts';
import { placeholderMismatches } from '../placeholders/index.ts';
import { parsePluralForms, pluralFormsOf, type PluralForms } from '../plural/index.ts';
import { hasFirstForm, hasText, repeatForm, sameSource, sourceStringsOf } from './entries.ts';
import { isFormatFlag, isSourceFlag, rangeOf, uniteFlags, withFuzzy } from './flags.ts';

/** How one merge treats its messages. */
export interface UpdateRules {
  forms: PluralForms;
  previous: boolean;
  gnu: boolean;
  /** Whether an empty plural gets the rule's number of forms. Not if that is a guess, for want of a rule. */
  resize: boolean;
}

/** The rules for the messages under a header. */
export function rulesFor(
  header: Message | undefined,
  options: Pick<UpdateRules, 'previous' | 'gnu'>,
): UpdateRules {
  const { forms } = parsePluralForms(getHeader({ header }, 'Plural-Forms') ?? '');
  return { ...options, forms: forms ?? pluralFormsOf({}), resize: !options.gnu && forms !== undefined };
}

function isPlural(message: Message): boolean {
  return message.msgidPlural !== undefined;
}

function sameFlags(a: string[], b: string[]): boolean {
  if (sameStrings(a, b)) return true;
  const inA = new Set(a);
  return inA.size === new Set(b).size && b.every((flag) => inA.has(flag));
}

/** The template's flags, and those of the definition that no scan of the sources could give. */
function mergeFlags(definition: Message, wanted: Message): string[] {
  const sticky = definition.flags.filter((flag) => !isSourceFlag(flag));
  return uniteFlags(wanted.flags, sticky);
}

function translationFor(definition: Message, wanted: Message, { forms, resize }: UpdateRules): string[] {
  const [first = ''] = definition.msgstr;
  if (!isPlural(wanted)) return isPlural(definition) ? [first] : definition.msgstr;
  if (!isPlural(definition)) return repeatForm(first, forms.nplurals);
  const needsResizing = resize && definition.msgstr.length !== forms.nplurals && !hasText(definition);
  return needsResizing ? repeatForm('', forms.nplurals) : definition.msgstr;
}

/** A singular has no place for the later forms of a plural, so they are kept as comments. */
function commentsFor(definition: Message, wanted: Message, { gnu }: UpdateRules): string[] {
  if (gnu || isPlural(wanted) || !isPlural(definition)) return definition.comments;
  const dropped = definition.msgstr.flatMap((text, form) =>
    text === '' || text === definition.msgstr[0] ? [] : [`msgstr[${form}] ${JSON.stringify(text)}`],
  );
  return [...definition.comments, ...dropped];
}

function rangeHasGrown(definition: Message, wanted: Message): boolean {
  const before = rangeOf(definition);
  if (!before) return false;
  const now = rangeOf(wanted);
  return !now || now.min < before.min || now.max > before.max;
}

function failsNewFormat(definition: Message, wanted: Message, forms: PluralForms): boolean {
  const known = new Set(definition.flags.map((flag) => flag.replace(/^possible-/, '')));
  const flags = wanted.flags.filter(
    (flag) => !isFormatFlag(flag) || !known.has(flag.replace(/^possible-/, '')),
  );
  if (!flags.some(isFormatFlag)) return false;
  return (
    placeholderMismatches({ ...wanted, flags, msgstr: definition.msgstr }, forms, { gnu: true }).length > 0
  );
}

/** Whether the translation was made for something else than what the template now asks. */
function needsReview(definition: Message, wanted: Message, { forms, gnu }: UpdateRules): boolean {
  if (!(gnu ? hasFirstForm(definition) : hasText(definition))) return false;
  return (
    definition.msgid !== wanted.msgid ||
    definition.msgctxt !== wanted.msgctxt ||
    definition.msgidPlural !== wanted.msgidPlural ||
    rangeHasGrown(definition, wanted) ||
    failsNewFormat(definition, wanted, forms)
  );
}

function previousFor(definition: Message, fuzzy: boolean, rules: UpdateRules): SourceStrings | undefined {
  if (rules.gnu && !(rules.previous && fuzzy)) return undefined;
  // A translation that was fuzzy already was made for its own previous strings.
  if (isFuzzy(definition) || !fuzzy) return definition.previous;
  return rules.previous ? sourceStringsOf(definition) : undefined;
}

/** Whether a definition has the template's flags, after its own `fuzzy`. */
function hasSameFlags({ flags }: Message, wanted: Message): boolean {
  return sameStrings(flags[0] === 'fuzzy' && !isFuzzy(wanted) ? flags.slice(1) : flags, wanted.flags);
}

/** The common case, told quickly: a message of which nothing has changed. msgmerge also revises unfinished ones. */
function isPlainlyCurrent(definition: Message, wanted: Message, { gnu }: UpdateRules): boolean {
  return (
    (!gnu || definition.previous === undefined) &&
    (hasFirstForm(definition) || (!gnu && !isPlural(definition))) &&
    hasSameFlags(definition, wanted) &&
    definition.msgid === wanted.msgid &&
    definition.msgctxt === wanted.msgctxt &&
    sameSource(definition, wanted)
  );
}

/**
 * Gives a template's message the translation of a definition, whose msgid is the same or similar.
 * Returns the definition itself if nothing changes.
 */
export function updateMessage(definition: Message, wanted: Message, rules: UpdateRules): Message {
  if (isPlainlyCurrent(definition, wanted, rules)) return definition;
  const wasFuzzy = isFuzzy(definition) && (!rules.gnu || hasFirstForm(definition));
  const fuzzy = wasFuzzy || needsReview(definition, wanted, rules);
  const updated = createMessage({
    ...wanted,
    msgstr: translationFor(definition, wanted, rules),
    comments: commentsFor(definition, wanted, rules),
    flags: withFuzzy(mergeFlags(definition, wanted), fuzzy),
    previous: previousFor(definition, fuzzy, rules),
    origin: definition.origin,
  });
  const unchanged =
    updated.msgid === definition.msgid &&
    updated.msgctxt === definition.msgctxt &&
    updated.msgstr === definition.msgstr &&
    updated.previous === definition.previous &&
    sameFlags(updated.flags, definition.flags) &&
    sameSource(updated, definition);
  return unchanged ? definition : updated;
}

/** A template's message for which there is no translation to take. */
export function newMessage(wanted: Message, { forms }: UpdateRules): Message {
  const fuzzy = isFuzzy(wanted) && hasFirstForm(wanted);
  return createMessage({
    ...wanted,
    msgstr: isPlural(wanted) && !hasText(wanted) ? repeatForm('', forms.nplurals) : wanted.msgstr,
    flags: withFuzzy(wanted.flags, fuzzy),
    previous: fuzzy ? wanted.previous : undefined,
    obsolete: false,
    origin: undefined,
  });
}

/** What is left of a definition that the template has no use for. Undefined if it holds nothing worth keeping. */
export function retireMessage(definition: Message, { gnu }: UpdateRules): Message | undefined {
  if (definition.obsolete && !gnu) return definition;
  const isWorthKeeping = gnu
    ? hasFirstForm(definition)
    : hasText(definition) || definition.comments.length > 0;
  if (!isWorthKeeping) return undefined;
  const isBare = definition.references.length === 0 && definition.extractedComments.length === 0;
  if (definition.obsolete && isBare) return definition;
  return createMessage({ ...definition, extractedComments: [], references: [], obsolete: true });
}
