import { isDeepStrictEqual } from 'node:util';
import { scanSource } from '@tsgettext/scanner';
import type { FuzzTarget } from '../target.ts';

const OPTIONS = { keywords: ['t', 'Lang::get', 'i18n.say'], comments: 'all' } as const;

interface Material extends Omit<FuzzTarget, 'check'> {
  /** Whether the grammar is known to get this code wrong, or to accept it wrongly. */
  isMisparsed: (code: string, file: string) => boolean;
}

/** Code that the parser finds sound gives the same scan when it is skimmed. Other code must not throw or hang. */
export function skimTarget(files: string[], { isMisparsed, ...material }: Material): FuzzTarget {
  async function check(input: Buffer): Promise<string | undefined> {
    for (const file of files) {
      const skimmed = await scanSource(input, { ...OPTIONS, file });
      const parsed = await scanSource(input, { ...OPTIONS, file, parseAll: true });
      if (parsed.problems.some(({ code }) => code === 'source-syntax')) continue;
      // The count keeps apart findings that are likely to have different causes.
      if (!isDeepStrictEqual(skimmed, parsed) && !isMisparsed(input.toString(), file))
        return `${file}: the skim differs from the parse, which has ${parsed.occurrences.length} messages`;
    }
    return undefined;
  }
  return { ...material, check };
}
