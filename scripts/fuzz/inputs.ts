import type { FuzzTarget } from './target.ts';

const MAX_CHANGES = 4;
const MAX_SPAN = 24;
const MAX_REPEATS = 2000;

/** Gives a whole number below a limit. */
type Random = (limit: number) => number;

/** A linear congruential generator. Only its high bits are used, since the low ones repeat soon. */
function seededRandom(seed: number): Random {
  let state = seed;
  return (limit) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * limit);
  };
}

function pick(choices: (string | Uint8Array)[], random: Random): Buffer {
  return Buffer.from(choices[random(choices.length)] ?? '');
}

function change(input: Buffer, { fragments }: FuzzTarget, random: Random): Buffer {
  const at = random(input.length + 1);
  const splice = (from: number, length: number, added: Buffer): Buffer =>
    Buffer.concat([input.subarray(0, from), added, input.subarray(from + length)]);
  const fragment = pick(fragments, random);
  const elsewhere = random(input.length);
  const roll = random(100);
  if (roll < 30) return splice(at, 0, fragment);
  if (roll < 45) return splice(input.lastIndexOf('\n', at) + 1, 0, fragment);
  if (roll < 60) return splice(at, fragment.length, fragment);
  if (roll < 78) return splice(at, 1 + random(MAX_SPAN), Buffer.alloc(0));
  if (roll < 90) return splice(at, 0, input.subarray(elsewhere, elsewhere + random(MAX_SPAN)));
  if (roll < 96) return splice(at, 1, Buffer.of(random(256)));
  if (roll < 98) return splice(at, 0, Buffer.alloc(fragment.length * random(MAX_REPEATS), fragment));
  return input.subarray(0, at);
}

/** An endless series of changed samples. The same seed gives the same series. */
export function* inputsFor(target: FuzzTarget, seed: number): Generator<Buffer, never> {
  const random = seededRandom(seed);
  for (;;) {
    let input = pick(target.samples, random);
    for (let left = random(MAX_CHANGES); left >= 0; left--) input = change(input, target, random);
    yield input;
  }
}

/** Cuts ever smaller parts out of an input for as long as it still fails. */
export async function shrink(input: Buffer, fails: (input: Buffer) => Promise<boolean>): Promise<Buffer> {
  let smallest = input;
  for (let size = input.length >> 1; size > 0; size >>= 1) {
    for (let at = 0; at < smallest.length;) {
      const shorter = Buffer.concat([smallest.subarray(0, at), smallest.subarray(at + size)]);
      if (await fails(shorter)) smallest = shorter;
      else at += size;
    }
  }
  return smallest;
}
