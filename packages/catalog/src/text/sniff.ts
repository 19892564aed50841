import { Buffer } from 'node:buffer';

/** How many bytes at the start of a file are looked at. */
const SAMPLE_SIZE = 4096;

/** UTF-32LE comes before UTF-16LE, whose mark it starts with. */
const BYTE_ORDER_MARKS: [charset: string, mark: number[]][] = [
  ['UTF-8', [0xef, 0xbb, 0xbf]],
  ['UTF-32LE', [0xff, 0xfe, 0, 0]],
  ['UTF-32BE', [0, 0, 0xfe, 0xff]],
  ['UTF-16LE', [0xff, 0xfe]],
  ['UTF-16BE', [0xfe, 0xff]],
];

/** The control characters that text has no use for. */
const CONTROLS = /[\0-\x08\x0E-\x1A\x1C-\x1F]/g;

/** Text in UTF-16 has no control characters, and some ASCII: markup, spaces or line ends. */
function readsAsUtf16(sample: Uint8Array, littleEndian: boolean): boolean {
  const view = new DataView(sample.buffer, sample.byteOffset, sample.length);
  let ascii = 0;
  for (let at = 0; at + 1 < sample.length; at += 2) {
    const unit = view.getUint16(at, littleEndian);
    if (String.fromCharCode(unit).search(CONTROLS) === 0) return false;
    if (unit < 0x80) ascii++;
  }
  return ascii > 1 && ascii * 8 >= sample.length;
}

/** The charset that the bytes themselves show: by a byte-order mark, or by the zero bytes of UTF-16. */
export function sniffCharset(bytes: Uint8Array): { charset: string; bomLength: number } | undefined {
  for (const [charset, mark] of BYTE_ORDER_MARKS) {
    if (mark.every((byte, at) => bytes[at] === byte)) return { charset, bomLength: mark.length };
  }
  const sample = bytes.subarray(0, SAMPLE_SIZE);
  if (!sample.includes(0)) return undefined;
  if (readsAsUtf16(sample, true)) return { charset: 'UTF-16LE', bomLength: 0 };
  if (readsAsUtf16(sample, false)) return { charset: 'UTF-16BE', bomLength: 0 };
  return undefined;
}

/** Whether a file is an image, an archive or the like. A stray control character does not make text binary. */
export function looksBinary(bytes: Uint8Array): boolean {
  if (sniffCharset(bytes)) return false;
  const sample = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString('latin1', 0, SAMPLE_SIZE);
  const controls = sample.match(CONTROLS)?.length ?? 0;
  return controls > 2 && controls * 50 > sample.length;
}
