import { strToU8, zipSync } from 'fflate';

/** An .xlsx file from the XML of each sheet's rows, by name. */
export function workbook(sheets, strings = '') {
  const names = Object.keys(sheets);
  const parts = {
    'xl/workbook.xml': `<workbook><sheets>${names.map((name, k) => `<sheet name="${name}" r:id="r${k}"/>`).join('')}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${names.map((_, k) => `<Relationship Id="r${k}" Target="worksheets/s${k}.xml"/>`).join('')}</Relationships>`,
    'xl/sharedStrings.xml': `<sst>${strings}</sst>`,
    ...Object.fromEntries(
      names.map((name, k) => [
        `xl/worksheets/s${k}.xml`,
        `<worksheet><sheetData>${sheets[name]}</sheetData></worksheet>`,
      ]),
    ),
  };
  const entries = Object.entries(parts).map(([path, xml]) => [path, strToU8(xml)]);
  return zipSync(Object.fromEntries(entries), { level: 1, mtime: '2020-01-01' });
}

const cell = (value) =>
  typeof value === 'number' ? `<c><v>${value}</v></c>` : `<c t="inlineStr"><is><t>${value}</t></is></c>`;

export const sheet = (...rows) => rows.map((row) => `<row>${row.map(cell).join('')}</row>`).join('');
