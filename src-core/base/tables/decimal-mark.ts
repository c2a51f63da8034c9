import { InputError } from '../errors.ts';
import { showValue } from '../show-value.ts';
import { markOf, parseNumber, splitUnit, type DecimalMark } from './numbers.ts';

/**
 * How to read numbers such as 1,234 and 1.234: as the file's other numbers show, else as is usual, else ask.
 * The question is an InputError whose path is `decimal`.
 */
export function settleDecimalMark(
  cells: readonly string[],
  semicolons: boolean,
  remarks: { assumptions: string[]; warnings: string[] },
): DecimalMark {
  const marks = cells.map(markOf);
  const proven = (['point', 'comma'] as const).filter((mark) => marks.includes(mark));
  const open = cells.filter((_, k) => marks[k] === 'either');
  const [withComma, withPoint] = [',', '.'].map((sign) => open.find((cell) => cell.includes(sign)));
  const usual =
    withComma === undefined ? 'point' : semicolons && withPoint === undefined ? 'comma' : undefined;
  const mark = proven.length === 1 ? proven[0] : proven.length === 0 || open.length === 0 ? usual : undefined;
  if (!mark) {
    const message = `is needed: the mark in ${showValue(withComma ?? withPoint)} could be decimal, or could set off thousands. Choose point or comma`;
    throw new InputError([{ path: 'decimal', message }]);
  }
  const grouped = mark === 'point' ? withComma : withPoint;
  const unsure = grouped ?? (semicolons && proven.length === 0 ? withPoint : undefined);
  if (unsure) {
    remarks.warnings.push(
      `${showValue(unsure)} was read as ${parseNumber(splitUnit(unsure).digits, mark)}. Set the decimal mark if that is wrong.`,
    );
  }
  if (mark === 'comma') remarks.assumptions.push('The comma is the decimal mark.');
  return mark;
}
