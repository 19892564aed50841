import type { Message } from '@tsgettext/catalog';
import { comparePairs, type Finding } from './rule.ts';

const edges = [
  { verb: 'start', character: (text: string) => text.charAt(0) },
  { verb: 'end', character: (text: string) => text.charAt(text.length - 1) },
];

function describe(verb: string, what: string, inSource: boolean): string {
  return inSource
    ? `does not ${verb} with ${what}, but the source text does`
    : `${verb}s with ${what}, but the source text does not`;
}

/** Says at which edge only one of the two texts has a newline, if at any. */
export function differInNewlines(source: string, text: string): string | undefined {
  const edge = edges.find(({ character }) => (character(source) === '\n') !== (character(text) === '\n'));
  return edge && describe(edge.verb, 'a newline', edge.character(source) === '\n');
}

/** Chinese and Japanese put no space between words, and their punctuation has its own. */
const spaceless = /[\u3001-\u30ff\u3400-\u9fff\uff01-\uff65]/;

/** French sets these apart with a space. */
const spacedPunctuation = /^\s?[:;?!%»]/;

function differInSpaces(source: string, text: string): string | undefined {
  for (const { verb, character } of edges) {
    const [ours, theirs] = [character(source), character(text)];
    const inSource = /\s/.test(ours);
    if (inSource === /\s/.test(theirs) || ours === '\n' || theirs === '\n') continue;
    if (inSource ? spaceless.test(theirs) : verb === 'start' && spacedPunctuation.test(text)) continue;
    return describe(verb, 'a space', inSource);
  }
  return undefined;
}

/** Only one of source and translation starts, or ends, with a newline. */
export function edgeNewline(message: Message): Finding[] {
  return comparePairs(message, differInNewlines);
}

/** Only one of source and translation starts, or ends, with other white space. */
export function edgeSpace(message: Message): Finding[] {
  return comparePairs(message, differInSpaces);
}
