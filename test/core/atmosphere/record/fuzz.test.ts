import { expect } from 'vitest';
import { packRecord, unpackRecord } from '#core/atmosphere/record/pack.ts';
import { readRecord } from '#core/atmosphere/record/read-record.ts';
import { parseWith } from '#core/fields/parse-with.ts';
import { recordSchema } from '#core/scenario/record.ts';
import { damagedBytes, damagedText, damagedValue, fuzz } from '../../../support/fuzz.ts';
import { sheet, workbook } from '../../array/workbook.ts';

const SAMPLES = [
  'time_s,a_deg,b_deg\n0,170,2\n1.1,-170,\n2,-150,4\n9,-140,5\n',
  '# Delays in ps\n# utc A-B A-C\n2024-01-22 23:59:50 1.5 2\n2024-01-23 00:00:00 NaN 3\n2024-01-23 00:00:10 2.5 4\n',
  'MJD;a;b\nd;mm;mm\n60331,5001;0,1;0,2\n60331,5002;0,3;0,4\n60331,5003;0,5;0,6\n',
  'realization,sample,timeS,A1,A2\n0,0,0,0.1,0.2\n0,1,0.01,0.3,0.4\n1,0,0,0.5,0.6\n1,1,0.01,0.7,0.8\n',
];

/** Whatever is read can go into a scenario, and comes out again unchanged. */
function check(record) {
  const { timesS, values } = unpackRecord(parseWith(recordSchema, packRecord(record)));
  expect([timesS, values]).toEqual([record.timesS, record.values]);
}

fuzz('records as text', {
  inputs: damagedText(SAMPLES, ['time', '(deg)', 'NaN', '2024-01-22', '12:00', 'T', 'Z']),
  read: (text) => readRecord(text),
  check,
  runs: 400,
});

const header = "{'descr': '<f8', 'fortran_order': False, 'shape': (1, 3, 2), }\n";
const npy = Buffer.concat([
  Buffer.from(`\x93NUMPY\x01\x00${String.fromCharCode(header.length, 0)}${header}`, 'latin1'),
  Buffer.from(Float64Array.of(0, 1, 2, 3, 4, 5).buffer),
]);

fuzz('records as workbooks and arrays', {
  inputs: damagedBytes([workbook({ Log: sheet(['t', 'a_deg'], [0, 1], [1, 2]) }), npy]),
  read: (bytes) => readRecord(bytes, { intervalS: 1 }),
  check,
});

fuzz('records in a scenario', {
  inputs: damagedValue(SAMPLES.map((text) => packRecord(readRecord(text)))),
  read: (value) => unpackRecord(parseWith(recordSchema, value)),
});
