import { printParseErrorCode, visit } from 'jsonc-parser';
import { InputError } from './errors.ts';
import { showValue } from './show-value.ts';
import { decodeText } from './decode-text.ts';

const DEEPEST = 64;

const CAUSES: Record<string, string | undefined> = {
  InvalidSymbol: 'keys and text need straight double quotes, and numbers look like -5, 0.25 or 2.4e-7',
  InvalidNumberFormat: 'numbers look like -5, 0.25 or 2.4e-7',
  UnexpectedEndOfNumber: 'numbers look like -5, 0.25 or 2.4e-7',
  PropertyNameExpected: 'a key in double quotes must come here; JSON allows no trailing or decimal comma',
  ValueExpected: 'a value must come here; JSON allows no trailing comma',
  ColonExpected: 'a colon is missing',
  CommaExpected: 'a comma is missing before it',
  CloseBraceExpected: 'a closing } is missing',
  CloseBracketExpected: 'a closing ] is missing',
  EndOfFileExpected: 'there is more after the closing bracket',
  InvalidCommentToken: 'JSON allows no comments',
  UnexpectedEndOfString: 'a closing double quote is missing',
  InvalidEscapeCharacter: 'a backslash in text must be doubled',
  InvalidUnicode: 'a backslash in text must be doubled',
};

/** Reads JSON in any common encoding. An error names its line, and a repeated key is one. */
export function readJson(bytes: Uint8Array): unknown {
  const text = decodeText(bytes);
  if (text.trim() === '') throw new InputError('the file is empty');
  const fail = (line: number, column: number, cause: string): never => {
    throw new InputError(`line ${line + 1}, column ${column + 1}: ${cause}`);
  };
  const open: Set<string>[] = [];
  const enter = (_offset: number, _length: number, line: number, column: number) => {
    if (open.push(new Set()) > DEEPEST) fail(line, column, `brackets are nested more than ${DEEPEST} deep`);
  };
  const leave = () => void open.pop();
  visit(
    text,
    {
      onObjectBegin: enter,
      onArrayBegin: enter,
      onObjectEnd: leave,
      onArrayEnd: leave,
      onObjectProperty(key, _offset, _length, line, column) {
        const keys = open[open.length - 1];
        if (keys.has(key)) fail(line, column, `the key ${showValue(key)} is given twice`);
        keys.add(key);
      },
      onError(code, offset, length, line, column) {
        const found =
          length > 0 ? showValue(text.slice(offset, offset + length).replaceAll('"', '')) : 'the end';
        const cause = CAUSES[printParseErrorCode(code)] ?? 'text may hold no tab or control character';
        fail(line, column, `not valid JSON at ${found}: ${cause}`);
      },
    },
    { disallowComments: true },
  );
  return JSON.parse(text);
}
