import type { FuzzTarget } from '../target.ts';
import { agreementFault, soundnessFault } from '../templates.ts';

/** A method may be a keyword too, but Twig compiles no call by its name. */
const KEYWORD_METHOD = /\.\s*__?\s*\(/;

async function check(input: Buffer): Promise<string | undefined> {
  const fault = await soundnessFault('twig', input);
  return fault ?? (KEYWORD_METHOD.test(input.toString()) ? undefined : agreementFault('twig', input));
}

/** A template gives the messages that Twig compiles calls for. */
export const target: FuzzTarget = {
  samples: [
    `{{ __('A') }} {{ a ~ 'B'|trans|upper }}\n{% trans 'C' %} {{ ('D' ~ "E")|trans }}`,
    `{% trans %}\nA {{ b }}\n{% plural c %}{{ count }} As{% context %}d{% notes %}e{% endtrans %}`,
    `{# l10n: a #}\n{%- set a = {b: ['A'|trans, "c #{ __('B') }"]} -%}\n{{ a.b(1.5, __('C')) }}`,
    `{% verbatim %}{{ __('A') }}{% endverbatim %}{% trans from 'b' %} B {#- c #}\n{% endtrans %}`,
  ],
  fragments: [
    ...'{{ }} {% %} {# #} #{ - ~ \' " \\ ( ) [ ] { } , . : ? = | |trans __( and not'.split(' '),
    ...[' ', '\n', '{% trans %}', '{% endtrans %}', '{% verbatim %}', `{{ 'X'|trans }}`, `'Y'`],
  ],
  check,
};
