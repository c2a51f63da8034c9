import { Unzip, UnzipInflate } from 'fflate';
import { Parser } from 'htmlparser2';
import { InputError } from '../../../base/errors.ts';
import { decodeText } from '../../../base/decode-text.ts';

const MAX_UNPACKED_MIB = 32;
const MAX_PARTS = 1000;
const MAX_DEPTH = 64;

/** Deflate expands about a thousandfold at most, so feeding it this much at a time bounds the overshoot. */
const STEP_BYTES = 4096;

const WANTED = /^xl\/(workbook\.xml|_rels\/workbook\.xml\.rels|sharedstrings\.xml|worksheets\/[^/]+\.xml)$/;

export function damagedWorkbook(): InputError {
  return new InputError(
    'the file is a zip archive, but not a whole .xlsx workbook; save it again as .xlsx or CSV',
  );
}

/** The parts that hold cells, by lower-case path. Bytes are counted as they come, for an archive may lie about sizes. */
export function unpackWorkbook(bytes: Uint8Array): Map<string, Uint8Array> {
  const parts = new Map<string, Uint8Array>();
  let [unpacked, entries] = [0, 0];
  const unzip = new Unzip((entry) => {
    if (++entries > MAX_PARTS)
      throw new InputError(`the workbook has more than the limit of ${MAX_PARTS} parts`);
    const path = entry.name.toLowerCase().replaceAll('\\', '/');
    if (!WANTED.test(path)) return;
    const chunks: Uint8Array[] = [];
    entry.ondata = (error, chunk, final) => {
      if (error) throw error;
      if ((unpacked += chunk.length) > MAX_UNPACKED_MIB * 2 ** 20) {
        throw new InputError(`the workbook unpacks to more than the limit of ${MAX_UNPACKED_MIB} MiB`);
      }
      chunks.push(chunk);
      if (!final) return;
      const whole = new Uint8Array(chunks.reduce((sum, each) => sum + each.length, 0));
      chunks.reduce((offset, each) => (whole.set(each, offset), offset + each.length), 0);
      parts.set(path, whole);
    };
    entry.start();
  });
  unzip.register(UnzipInflate);
  try {
    for (let at = 0; at < bytes.length; at += STEP_BYTES) {
      unzip.push(bytes.subarray(at, at + STEP_BYTES), at + STEP_BYTES >= bytes.length);
    }
  } catch (error) {
    throw error instanceof InputError ? error : damagedWorkbook();
  }
  return parts;
}

interface XmlVisitor {
  open?: (tag: string, attributes: Partial<Record<string, string>>) => void;
  /** `tags` are those around the text, outermost first. */
  text?: (text: string, tags: readonly string[]) => void;
}

/** Walks through a part, with prefixes taken off its tags. Only XML's own entities are expanded. */
export function walkXml(part: Uint8Array | undefined, visitor: XmlVisitor): void {
  if (!part) throw damagedWorkbook();
  const tags: string[] = [];
  const handler = {
    onopentag(name: string, attributes: Record<string, string>) {
      if (tags.push(name.slice(name.indexOf(':') + 1)) > MAX_DEPTH) throw damagedWorkbook();
      visitor.open?.(tags[tags.length - 1], attributes);
    },
    ontext: (text: string) => visitor.text?.(text, tags),
    onclosetag: () => tags.pop(),
  };
  new Parser(handler, { xmlMode: true }).end(decodeText(part));
}
