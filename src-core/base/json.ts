import { printParseErrorCode, visit } from 'jsonc-parser';
import { InputError } from './errors.ts';
import { showValue } from './show-value.ts';
import { decodeText } from './decode-text.ts';

const DEEPEST = 64;

const CAUSES: Record<string, string | undefined> = {
  InvalidSymbol: 'keys and text need straight double quotes, and numbers look like -5, 0.25 or 2.4e-7',
  InvalidNumberFormat: 'numbers look like -5, 0.25 or 2.4e-7',
  UnexpectedEndOfNumber: 'numbers look like -5, 0.25 or 2.4e-7',
  PropertyNameExpected: 'a key in double quotes must come here; a number takes a decimal point, not a comma',
  ValueExpected: 'a value must come here',
  ColonExpected: 'a colon is missing',
  CommaExpected: 'a comma is missing before it',
  CloseBraceExpected: 'a closing } is missing',
  CloseBracketExpected: 'a closing ] is missing',
  EndOfFileExpected: 'there is more after the closing bracket',
  UnexpectedEndOfComment: 'a comment that opens with /* must close with */',
  UnexpectedEndOfString: 'a closing double quote is missing',
  InvalidEscapeCharacter: 'a backslash in text must be doubled',
  InvalidUnicode: 'a backslash in text must be doubled',
};

type Stretch = [start: number, end: number];

function without(text: string, cuts: Stretch[]): string {
  cuts.sort((a, b) => a[0] - b[0]);
  return [...cuts, [text.length]].map(([start], k) => text.slice(k > 0 ? cuts[k - 1][1] : 0, start)).join('');
}

/**
 * Reads JSON in any common encoding, with comments and trailing commas. An error names its line, and a
 * repeated key is one.
 */
export function readJson(bytes: Uint8Array): unknown {
  const text = decodeText(bytes);
  if (text.trim() === '') throw new InputError('the file is empty');
  const fail = (line: number, column: number, cause: string): never => {
    throw new InputError(`line ${line + 1}, column ${column + 1}: ${cause}`);
  };
  const open: Set<string>[] = [];
  // What strict JSON does not allow is cut out: comments, and any comma that no value follows.
  const cuts: Stretch[] = [];
  let lastComma: Stretch | undefined;
  const enter = (_offset: number, _length: number, line: number, column: number) => {
    lastComma = undefined;
    if (open.push(new Set()) > DEEPEST) fail(line, column, `brackets are nested more than ${DEEPEST} deep`);
  };
  const leave = () => {
    open.pop();
    if (lastComma) cuts.push(lastComma);
    lastComma = undefined;
  };
  visit(
    text,
    {
      onObjectBegin: enter,
      onArrayBegin: enter,
      onObjectEnd: leave,
      onArrayEnd: leave,
      onLiteralValue: () => void (lastComma = undefined),
      onSeparator: (mark, offset) => void (lastComma = mark === ',' ? [offset, offset + 1] : undefined),
      onComment: (offset, length) => void cuts.push([offset, offset + length]),
      onObjectProperty(key, _offset, _length, line, column) {
        const keys = open[open.length - 1];
        if (keys.has(key)) fail(line, column, `the key ${showValue(key)} is given twice`);
        keys.add(key);
      },
      onError(code, offset, length, line, column) {
        const found =
          length > 0 ? showValue(text.slice(offset, offset + length).replaceAll('"', '')) : 'the end';
        const cause =
          text[offset] === '#'
            ? 'a comment begins with //'
            : (CAUSES[printParseErrorCode(code)] ?? 'text may hold no tab or control character');
        fail(line, column, `not valid JSON at ${found}: ${cause}`);
      },
    },
    { allowTrailingComma: true },
  );
  return JSON.parse(without(text, cuts));
}
