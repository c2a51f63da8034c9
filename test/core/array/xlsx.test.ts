import { deflateRawSync } from 'node:zlib';
import { zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { positions, read, refusal } from './support.ts';
import { sheet, workbook } from './workbook.ts';

test('reads shared and rich text, formulas, sparse cells and numbers kept as text', () => {
  const rows = `${sheet(['Pads'], ['', 'name', 'east', 'notes', 'north'])}
    <row r="7"><c r="B7" t="s"><v>1</v></c><c r="C7"><f>1+0.234</f><v>1.234</v></c><c r="E7" t="s"><v>0</v></c></row>`;
  const strings = '<si><t>2,5</t></si><si><r><t>R &amp; </t></r><r><t>D</t></r><rPh><t>guide</t></rPh></si>';
  expect(read(workbook({ Pads: rows }, strings)).antennas).toEqual([
    { name: 'R & D', eastM: 1.234, northM: 2.5, upM: 0 },
  ]);
});

test('takes the first sheet that names coordinates, or the one asked for', () => {
  const bytes = workbook({
    Costs: sheet([5, 6]),
    Old: sheet(['east', 'north'], [1, 2]),
    New: sheet(['east', 'north'], [3, 4]),
  });
  expect(positions(read(bytes))).toEqual([[1, 2, 0]]);
  expect(read(bytes).assumptions[0]).toBe('Sheet "Old", of "Costs", "Old", "New".');
  expect(positions(read(bytes, { sheet: 'New' }))).toEqual([[3, 4, 0]]);
  expect(refusal(bytes, { sheet: 'Newer' })).toMatch(/^sheet: "Newer" is not in the workbook/);
});

test("a cell's error is reported with its row", () => {
  const rows = `${sheet(['east', 'north'], [1, 2])}<row r="9"><c t="e"><v>#REF!</v></c><c><v>1</v></c></row>`;
  expect(refusal(workbook({ Pads: rows }))).toBe('line 9: east must be a number, not "#REF!"');
});

test('a workbook that unpacks to too much is refused, whatever size it claims', () => {
  const packed = deflateRawSync(Buffer.alloc(34 * 2 ** 20));
  const bytes = Buffer.from(zipSync({ 'xl/worksheets/s0.xml': packed }, { level: 0 }));
  // The entry's header now says that it is deflated, and unpacks to 100 bytes.
  bytes.writeUInt16LE(8, 8);
  bytes.writeUInt32LE(100, 22);
  expect(refusal(bytes)).toContain('more than the limit of 32 MiB');
});

test('other archives and old workbooks are named', () => {
  const whole = workbook({ Pads: sheet(['east', 'north'], [1, 2]) });
  for (const bytes of [
    zipSync({ 'a.txt': new Uint8Array(3) }),
    whole.subarray(0, 200),
    workbook({ Deep: '<a>'.repeat(1000) }),
  ]) {
    expect(refusal(bytes)).toContain('not a whole .xlsx workbook');
  }
  expect(refusal(Buffer.from('d0cf11e0a1b11ae1', 'hex'))).toContain('old .xls');
});
