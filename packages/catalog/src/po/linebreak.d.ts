// The data behind the linebreak package, which has types only for its own, newer, rules.
declare module 'linebreak/src/classes-trie-data.js' {
  const data: Uint8Array;
  export default data;
}

declare module 'linebreak/src/classes.js' {
  const classes: Record<string, unknown>;
  export = classes;
}

declare module 'unicode-trie' {
  export class UnicodeTrie {
    constructor(data: Uint8Array);
    get(codePoint: number): number;
  }
}
