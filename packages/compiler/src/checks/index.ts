export { checkCatalog, checkHeader, checkMessage, checkTemplate, type CheckOptions } from './check.ts';
export { checkLikeMsgfmt, type MsgfmtChecks } from './msgfmt.ts';
export { declaredRule, usualRule } from './plural-header.ts';
export { outputRules } from './output-rules.ts';
export type { MessageContext, RuleInfo } from './rule.ts';
export { checkRules } from './rules.ts';
export { applyRuleSettings, type RuleSetting, type RuleSettings } from './settings.ts';
