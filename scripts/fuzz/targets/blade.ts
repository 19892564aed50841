import type { FuzzTarget } from '../target.ts';
import { agreementFault, soundnessFault } from '../templates.ts';

/** Where the scanner differs from the compiler on purpose. */
const KNOWN_DIFFERENCES = [
  // Any other name is taken for a directive of the application, which the compiler here does not have.
  /@(?!(?:if|foreach|section|lang|choice|php)\b)\w[\w:]*[ \t]*\(/,
  // Parentheses are balanced by tokens, as in later versions of Blade.
  /@@\w+[ \t]*\((?!'\w*'\))/,
  // A function's namespace is passed over.
  /\w\\\w+\s*\(/,
  // Blade garbles a string that holds a directive, and a block with no space after `@php`.
  /\(\s*["'][^"'\n]*@\w/,
  /@php[^\s(]/,
];

async function check(input: Buffer): Promise<string | undefined> {
  const fault = await soundnessFault('blade', input);
  const isComparable = !KNOWN_DIFFERENCES.some((pattern) => pattern.test(input.toString()));
  return fault ?? (isComparable ? agreementFault('blade', input) : undefined);
}

/** A view gives the messages that Blade compiles calls for. */
export const target: FuzzTarget = {
  samples: [
    `<p>{{ __('A') }} {!! trans('B', ['c' => $d]) !!}\n{{{ __("C") }}} @{{ __('D') }}</p>`,
    `{{-- translators: a --}}\n@lang('A') me@lang('B') @@lang('C')\n@choice('D|E', 2) @lang F @endlang`,
    `@if ($a > f(__('A')))\nit's\n@endif @foreach ([__('B')] as $b) @endforeach @section('c', __('C'))`,
    `@php\n$a = __('A');\n@endphp @verbatim {{ __('B') }} @endverbatim <?php Lang::get('C'); ?> <?= __('D') ?>`,
    `<x-a :b="__('A')" c="{{ __('B') }}"\n::d="__('C')" {{ $attributes }} /><p :e="__('D')">`,
  ],
  fragments: [
    ...'{{ }} {!! !!} {{-- --}} @ @php @endphp @verbatim @endverbatim @lang @endlang @if( ( ) \' " \\'.split(
      ' ',
    ),
    ...'<?= ?> <x-a /> > : = /* */ // # <<<A'.split(' '),
    ...[' ', '\n', '<?php ', `{{ __('X') }}`, `@lang('Y')`, ` :z="__('Z')"`],
  ],
  check,
};
