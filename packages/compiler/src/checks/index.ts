export {
  applyRuleSettings,
  checkCatalog,
  checkHeader,
  checkMessage,
  checkTemplate,
  isSilenced,
  type CheckOptions,
  type RuleSetting,
  type RuleSettings,
} from './check.ts';
export { checkLikeMsgfmt, type MsgfmtChecks } from './msgfmt.ts';
export { declaredRule, usualRule } from './plural-header.ts';
export type { MessageContext, RuleInfo } from './rule.ts';
export { checkRules } from './rules.ts';
