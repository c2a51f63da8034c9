import { InputError } from './errors.ts';

/** How much of a file is looked at to tell UTF-16 without a byte-order mark. */
const SNIFFED_BYTES = 1024;

function startsWith(bytes: Uint8Array, ...mark: number[]): boolean {
  return mark.every((byte, k) => bytes[k] === byte);
}

/** UTF-16 shows by its mark, or else by the zero in every other byte of mostly Latin text. */
function utf16Of(bytes: Uint8Array): string | undefined {
  if (startsWith(bytes, 0xff, 0xfe)) return 'utf-16le';
  if (startsWith(bytes, 0xfe, 0xff)) return 'utf-16be';
  const head = bytes.subarray(0, SNIFFED_BYTES);
  const [even, odd] = [0, 1].map((side) => head.filter((byte, k) => byte === 0 && k % 2 === side).length);
  if (Math.max(even, odd) <= head.length / 4) return undefined;
  return odd > even ? 'utf-16le' : 'utf-16be';
}

function isUtf8(bytes: Uint8Array): boolean {
  try {
    new TextDecoder('utf-8', { fatal: true }).decode(bytes);
    return true;
  } catch {
    return false;
  }
}

/** Whether at least half of the non-ASCII characters are valid UTF-8, which Windows-1252 text rarely is by chance. */
function isMostlyUtf8(bytes: Uint8Array): boolean {
  const beyondAscii = new TextDecoder().decode(bytes).replace(/\p{ASCII}+/gu, '');
  return 2 * beyondAscii.replace(/\uFFFD+/g, '').length >= beyondAscii.length;
}

export function encodingOf(bytes: Uint8Array): string {
  const isUnicode = () => startsWith(bytes, 0xef, 0xbb, 0xbf) || isUtf8(bytes) || isMostlyUtf8(bytes);
  return utf16Of(bytes) ?? (isUnicode() ? 'utf-8' : 'windows-1252');
}

/**
 * A file's text, without its byte-order mark: UTF-8, UTF-16 in either order, or else Windows-1252.
 * Throws an InputError if the bytes are not text.
 */
export function decodeText(bytes: Uint8Array): string {
  const text = new TextDecoder(encodingOf(bytes)).decode(bytes);
  if (text.includes('\0')) throw new InputError('the file is not text in UTF-8, UTF-16 or Windows-1252');
  return text.replace(/^\uFEFF+/, '');
}
