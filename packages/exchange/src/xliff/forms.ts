import type { ReviewState } from '../units.ts';
import { readOriginals, readSegment, type Segment } from './segments.ts';
import { childOf, childrenOf, type XmlElement } from './xml.ts';

/** What one `trans-unit` of XLIFF 1, or one `unit` of XLIFF 2, holds: a message, or one form of a plural. */
export interface Form extends Segment {
  state?: ReviewState;
}

/** Tools copy the source into a target that is yet to be translated. */
function withoutCopy(segment: Segment): Segment {
  return segment.target === segment.source ? { ...segment, target: '' } : segment;
}

function readTransUnit(unit: XmlElement): Form {
  const segment = readSegment(unit);
  const state = childOf(unit, 'target')?.attributes.get('state') ?? '';
  const approved = unit.attributes.get('approved');
  if (/^(?:translated|signed-off|final)$/.test(state)) return { ...segment, state: 'finished' };
  const isNew = state === 'new' || state === 'needs-translation';
  if (!isNew && state.startsWith('needs-')) return { ...segment, state: 'fuzzy' };
  if (approved === 'yes') return { ...segment, state: 'finished' };
  // Someone who fills in a target in a text editor leaves the state as it was, so that alone does not make it fuzzy.
  return { ...(isNew ? withoutCopy(segment) : segment), state: approved === 'no' ? 'fuzzy' : undefined };
}

/** A unit of XLIFF 2 is cut into segments, whose targets may come in another order. */
function readUnit(unit: XmlElement): Form {
  const originals = readOriginals(unit);
  const parts = childrenOf(unit, 'segment', 'ignorable').map((element, index) => {
    const segment = readSegment(element, originals);
    const isText = element.name === 'segment';
    const order = Number(childOf(element, 'target')?.attributes.get('order') ?? index + 1);
    const target = isText ? segment.target : segment.target || segment.source;
    return { ...segment, target, isText, order, state: element.attributes.get('state') };
  });
  const texts = parts.filter(({ isText }) => isText);
  const whole = {
    source: parts.map(({ source }) => source).join(''),
    target: texts.every(({ target }) => target !== '')
      ? parts
          .toSorted((a, b) => a.order - b.order)
          .map(({ target }) => target)
          .join('')
      : '',
    hasUnknownMarker: parts.some(({ hasUnknownMarker }) => hasUnknownMarker),
  };
  if (texts.some(({ state }) => state === 'initial')) return { ...withoutCopy(whole), state: 'fuzzy' };
  return { ...whole, state: texts.every(({ state }) => state !== undefined) ? 'finished' : undefined };
}

/** Reads the texts and the state of a unit of either version. */
export function readForm(unit: XmlElement): Form {
  return unit.name === 'unit' ? readUnit(unit) : readTransUnit(unit);
}
