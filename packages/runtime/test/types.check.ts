// Not run but type-checked, by `npm run typecheck`.
import type { ComponentPublicInstance } from 'vue';
import { createTranslator, negotiateLocale, type Values } from '../src/index.ts';
import { createGettext } from '../src/vue/index.ts';

type Same<A, B> = [A, B] extends [B, A] ? true : false;
type Text = string | number | bigint;
type Count = number | bigint;

export const inferred: [
  Same<Values<'plain'>, []>,
  Same<Values<'20% off, 100%% sure, 5%'>, []>,
  Same<Values<'{} {not one} {a.b}'>, []>,
  Same<Values<'%s: %05d, %-8.2f%%'>, [Text, Count, Count]>,
  Same<Values<'%2$d of %1$s'>, [Text, Count]>,
  Same<Values<'%1$s or %1$d'>, [Count]>,
  Same<Values<'%3$d'>, [Text, Text, Count]>,
  Same<Values<'One in %2$s' | '%1$d in %2$s'>, [Count, Text]>,
  Same<Values<'{a}, %{b}, {{ c }}, {0}'>, [Record<'a' | 'b' | 'c' | '0', Text>]>,
] = [true, true, true, true, true, true, true, true, true];

const catalogs = [{ domain: 'messages', locale_data: { messages: { '': { lang: 'de' }, Yes: ['Ja'] } } }];
const { gettext, ngettext, dnpgettext } = createTranslator({ locale: 'de', catalogs });
declare const computed: string;
declare const component: ComponentPublicInstance;

gettext('Hi {name}', { name: 'Ada' });
gettext(computed);
gettext(computed, 1, 'a');
gettext(computed, { any: 1 });
gettext<string>('%s stays');
ngettext('One egg', '%d eggs', 2, 2);
dnpgettext('shop', 'food', '{n} egg', '{n} eggs for {who}', 2, { n: 2, who: 'Ada' });
component.$npgettext('food', '%d egg', '%d eggs', 2, 2);
export const chosen: 'de' | 'en' = negotiateLocale('de', ['de', 'en']) ?? 'en';

// @ts-expect-error: the value is missing
gettext('Hi %s');
// @ts-expect-error: there is no placeholder
gettext('Hi', 'Ada');
// @ts-expect-error: %d takes a number
gettext('%d eggs', 'two');
// @ts-expect-error: the name is misspelt
gettext('Hi {name}', { nmae: 'Ada' });
// @ts-expect-error: undefined would be printed
gettext('Hi {name}', { name: undefined });
// @ts-expect-error: the number only chooses the form
ngettext('One egg', '%d eggs', 2);
// @ts-expect-error: templates are checked too
component.$gettext('Hi {name}');
// @ts-expect-error: and so is the plugin
createGettext({ locale: 'de' }).pgettext('food', '%d eggs', 'two');
