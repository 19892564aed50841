import {
  getHeader,
  isFuzzy,
  quote,
  type Catalog,
  type Message,
  type Position,
  type Problem,
} from '@tsgettext/catalog';
import { declaredRule } from './plural-header.ts';
import { headerPosition, messagePosition, translationPosition } from './position.ts';
import type { MessageContext, MessageRule, Rule } from './rule.ts';
import { catalogRules, sourceRules, translationRules } from './rules.ts';

export type RuleSetting = 'off' | 'warning' | 'error';

/** Severities by code, in place of the rules' own. */
export type RuleSettings = Readonly<Partial<Record<string, RuleSetting>>>;

export interface CheckOptions extends Omit<MessageContext, 'forms'> {
  rules?: RuleSettings;
  /** Check fuzzy translations too, since they will ship. */
  useFuzzy?: boolean;
  /** Where problems with the catalog as a whole are reported, if it has no header to say so. */
  file?: string;
}

/** Drops the problems whose code is set to `off`, and gives the others the severity that is set for them. */
export function applyRuleSettings(problems: readonly Problem[], rules: RuleSettings = {}): Problem[] {
  const settings = new Map(Object.entries(rules));
  return problems.flatMap((problem) => {
    const setting = settings.get(problem.code);
    if (setting === 'off') return [];
    return setting === undefined ? problem : { ...problem, severity: setting };
  });
}

/** Whether an entry has the flag `ignore-<code>`. */
export function isSilenced(message: Message | undefined, code: string): boolean {
  return message !== undefined && message.flags.length > 0 && message.flags.includes(`ignore-${code}`);
}

function apply<Subject>(
  rule: Rule<Subject>,
  subject: Subject,
  context: MessageContext,
  position: Position,
): Problem[] {
  const { code, severity, hint } = rule;
  return rule.check(subject, context).map((finding) => ({
    code,
    severity,
    ...position,
    ...(typeof finding === 'string' ? { message: finding, hint } : finding),
  }));
}

function applyAll(
  rules: readonly MessageRule[],
  message: Message,
  context: MessageContext,
  position: Position,
): Problem[] {
  return rules.flatMap((rule) =>
    isSilenced(message, rule.code) ? [] : apply(rule, message, context, position),
  );
}

function checkTranslation(message: Message, context: MessageContext): Problem[] {
  if (message.obsolete || !message.msgstr.some(Boolean)) return [];
  return applyAll(translationRules, message, context, translationPosition(message));
}

function naming({ msgid }: Message, problems: Problem[]): Problem[] {
  return problems.map((problem) => ({ ...problem, message: `${quote(msgid)}: ${problem.message}` }));
}

/** Checks one translation, fuzzy or not. The problems do not quote the msgid, since the caller shows the entry. */
export function checkMessage(
  message: Message,
  context: MessageContext & { rules?: RuleSettings } = {},
): Problem[] {
  return applyRuleSettings(checkTranslation(message, context), context.rules);
}

/** Checks a catalog's header and the translations that would ship. `locale` is by default the header's. */
export function checkCatalog(catalog: Catalog, options: CheckOptions = {}): Problem[] {
  const locale = options.locale ?? (getHeader(catalog, 'Language') || undefined);
  const context = { forms: declaredRule(catalog).forms, locale, laravel: options.laravel };
  const position = headerPosition(catalog);
  position.file = catalog.header?.origin?.file ?? options.file ?? position.file;
  const ofCatalog = catalogRules
    .filter(({ code }) => !isSilenced(catalog.header, code))
    .flatMap((rule) => apply(rule, catalog, context, position));
  const ofMessages = [...catalog.messages.values()]
    .filter((message) => options.useFuzzy === true || !isFuzzy(message))
    .flatMap((message) => naming(message, checkTranslation(message, context)));
  return applyRuleSettings([...ofCatalog, ...ofMessages], options.rules);
}

/** Checks the source texts of a template. A message that was not read from a file is reported at its first reference. */
export function checkTemplate(
  template: Catalog,
  options: Pick<CheckOptions, 'rules' | 'laravel'> = {},
): Problem[] {
  const problems = [...template.messages.values()]
    .filter((message) => !message.obsolete)
    .flatMap((message) => naming(message, applyAll(sourceRules, message, options, messagePosition(message))));
  return applyRuleSettings(problems, options.rules);
}
