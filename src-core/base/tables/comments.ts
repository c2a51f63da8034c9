import type { Row } from './rows.ts';

/**
 * What opens a line of comment. A spreadsheet's error, such as #DIV/0!, is none. A star is one only in the
 * first column, as in VLBI catalogues.
 */
export const COMMENT = /^\s*(?:#(?![A-Z/0]{3,6}[!?]|N\/A)#*|%|\/\/|!)|^\*+/;

/** Quoted text, which is passed over, or else what may open a comment after the cells of a row. */
const QUOTE_OR_MARK = /"[^"]*"|(#(?![A-Z/0]{3,6}[!?]|N\/A)|(?<=\s)(?:\/\/|[%!]|--(?= \p{L})|;(?= ?\p{L})))/gu;
const ANY_MARK = /#|\s(?:\/\/|[%!;]|-- )/;
const NUMBER = /(?<![\p{L}\d.])\d[\d.]*/gu;

/** Each mark costs a pass over its row, so only this many are tried. */
const MOST_MARKS = 4;

/**
 * A row without the comment at its end. `delimiter` is what parts its cells, if blanks do not. A mark counts
 * only after two numbers, and not where it belongs to a cell, as in "Pad #3" or "70 %".
 */
export function withoutTrailingComment(text: string, delimiter?: string): string {
  if (!ANY_MARK.test(text)) return text;
  const [, second] = text.matchAll(NUMBER);
  let tried = 0;
  for (const { 1: mark, index } of text.matchAll(QUOTE_OR_MARK)) {
    if (!mark || mark === delimiter) continue;
    if (++tried > MOST_MARKS) break;
    const [before, after] = [text.slice(0, index).trimEnd(), text.slice(index + mark.length)];
    const setOff = before.length < index;
    if (mark === '#' && setOff && /^(\s[^"\t,;]*)?$/.test(after)) return before;
    if (!second || second.index > index) continue;
    const lastCell = before.slice(Math.max(...[...' \t,;|'].map((each) => before.lastIndexOf(each))) + 1);
    const afterNumber = /^[-+]?[\d.]+(e[-+]?\d+)?$/i.test(lastCell);
    const prose = /^[#%!/]*\s*\p{L}/u.test(after);
    if (delimiter === undefined) {
      if (setOff ? mark !== '%' || prose : afterNumber) return before;
    } else if (
      prose &&
      before.includes(delimiter) &&
      (afterNumber || !after.includes(delimiter)) &&
      (setOff || afterNumber || !lastCell)
    ) {
      return before;
    }
  }
  return text;
}

/** The lines that hold more than a comment, split into cells. */
export function contentRows(lines: readonly string[], split: (content: string) => string[]): Row[] {
  return lines.flatMap((text, k) => {
    const delimiter = [...';,'].find((each) => text.split(each, 3).length > 2);
    const bare = COMMENT.test(text) ? '' : text.replace(/\s#\s.*/, '');
    const content = withoutTrailingComment(bare, delimiter).trim();
    return /[^\s,;]/.test(content) ? [{ line: k + 1, cells: split(content) }] : [];
  });
}
