/** What the real compilers of Blade, Twig and Vue make of a template, for the scanner to be held against. */
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import type { SourceStrings } from '@tsgettext/catalog';
import { scanSource, type PresetName } from '@tsgettext/scanner';
import { compileVue } from './vue.ts';

export type TemplateLanguage = 'blade' | 'twig' | 'vue';

type Found = SourceStrings & { domain?: string };

/** The messages in a compiled template, or why it does not compile. */
export interface Compiled {
  messages: Found[];
  error?: string;
}

/** Each side's messages, sorted and without repeats, and whatever either side has to complain of. */
export interface Comparison {
  ours: string[];
  theirs: string[];
  problems: string[];
  error?: string;
}

const PRESETS: Record<TemplateLanguage, PresetName[]> = {
  blade: ['laravel'],
  twig: ['gettext'],
  vue: ['gettext', 'vue-i18n', 'laravel'],
};

function compile(language: TemplateLanguage, sources: string[]): Compiled[] {
  if (language === 'vue') return sources.map(compileVue);
  const script = fileURLToPath(new URL(`${language}.php`, import.meta.url));
  const options = { input: JSON.stringify(sources), encoding: 'utf8', maxBuffer: 1 << 28 } as const;
  return JSON.parse(execFileSync('php', [script], options)) as Compiled[];
}

function keysOf(messages: Found[]): string[] {
  const keys = messages
    .filter(({ msgid }) => msgid !== '')
    .map(({ domain, msgctxt, msgid, msgidPlural }) =>
      JSON.stringify({ domain, msgctxt, msgid, msgidPlural }),
    );
  return [...new Set(keys)].sort();
}

/** Scans and compiles each source. */
export async function compareWithCompiler(
  language: TemplateLanguage,
  sources: string[],
): Promise<Comparison[]> {
  const comparisons: Comparison[] = [];
  for (const [index, { messages, error }] of compile(language, sources).entries()) {
    const options = { file: 'template', language, presets: PRESETS[language] };
    const scan = await scanSource(sources[index] ?? '', options);
    const problems = scan.problems.map(({ line, message }) => `line ${line ?? '?'}: ${message}`);
    comparisons.push({ ours: keysOf(scan.occurrences), theirs: keysOf(messages), problems, error });
  }
  return comparisons;
}
