import { compareBytes } from '@tsgettext/catalog/text';

type Order = (a: string, b: string) => number;

/** PHP's natural orders pass over spaces, and compare runs of digits as numbers. */
function naturalKey(key: string): string {
  return key.replace(/[ \t\n]+/g, '').replace(/\d+/g, (digits) => digits.padStart(20, '0'));
}

/** PHP changes the case of ASCII letters only. */
function upperAscii(key: string): string {
  return key.replace(/[a-z]+/g, (letters) => letters.toUpperCase());
}

function lowerAscii(key: string): string {
  return key.replace(/[A-Z]+/g, (letters) => letters.toLowerCase());
}

function by(sortKey: (key: string) => string): Order {
  return (a, b) => compareBytes(sortKey(a), sortKey(b));
}

let collator: Intl.Collator | undefined;

/** How the tools in common use sort keys: `ksort` and its flags, `strcasecmp`, and JavaScript's `localeCompare`. */
const ORDERS: Order[] = [
  compareBytes,
  by(lowerAscii),
  by((key) => naturalKey(upperAscii(key))),
  by(naturalKey),
  by((key) => key.toLowerCase()),
  (a, b) => (collator ??= new Intl.Collator('en')).compare(a, b),
];

/** A long file is still a sorted one if someone put a few keys in the wrong place. */
const KEYS_PER_SLIP = 100;

/** The order that the keys are in, if there is one. */
function orderOf(keys: string[]): Order | undefined {
  let best: Order | undefined;
  let allowed = Math.floor(keys.length / KEYS_PER_SLIP);
  for (const order of ORDERS) {
    let slips = 0;
    for (let i = 1; i < keys.length && slips <= allowed; i++) {
      if (order(keys[i - 1] ?? '', keys[i] ?? '') > 0) slips++;
    }
    if (slips === 0) return order;
    if (slips <= allowed) [best, allowed] = [order, slips - 1];
  }
  return best;
}

/** How many of the sorted keys come before a new one. */
function placeOf(key: string, keys: string[], order: Order): number {
  let [low, high] = [0, keys.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (order(keys[middle] ?? '', key) <= 0) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Puts new things among the old ones in the order of their keys; or after them, if those are in no order. */
export function insertInOrder<Thing extends { key: string }>(old: Thing[], added: Thing[]): Thing[] {
  const keys = old.map(({ key }) => key);
  const order = added.length > 0 ? orderOf(keys) : undefined;
  if (!order) return [...old, ...added];
  const placed = [
    ...added
      .toSorted((a, b) => order(a.key, b.key))
      .map((thing) => ({ thing, place: placeOf(thing.key, keys, order) })),
    ...old.map((thing, place) => ({ thing, place })),
  ];
  return placed.sort((a, b) => a.place - b.place).map(({ thing }) => thing);
}
