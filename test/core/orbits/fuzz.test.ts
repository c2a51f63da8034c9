import { expect } from 'vitest';
import { parseWith } from '#core/fields/parse-with.ts';
import { readTargets } from '#core/orbits/read/read-targets.ts';
import { targetSchema } from '#core/orbits/target.ts';
import { readSite } from '#core/orbits/typed.ts';
import { damagedText, damagedValue, fuzz } from '../../support/fuzz.ts';
import { horizons, OMM, ommCsv, ommKvn, ommXml, STK, TLE } from './samples.ts';

/** Whatever is read can be stored, and taken back unchanged. */
const check = ({ targets }) => {
  expect(targets.length).toBeGreaterThan(0);
  for (const target of targets)
    expect(JSON.stringify(parseWith(targetSchema, JSON.parse(JSON.stringify(target))))).toBe(
      JSON.stringify(target),
    );
};

fuzz('elements', {
  inputs: damagedText(
    [TLE, ommCsv(), ommKvn(), ommXml(), JSON.stringify([OMM])],
    ['1 ', '2 ', '<segment>', 'EPOCH'],
  ),
  read: readTargets,
  check,
});

fuzz('OMM as JSON', {
  inputs: damagedValue([[OMM], { result: horizons() }]),
  read: (json) => readTargets(JSON.stringify(json) ?? ''),
  check,
});

fuzz('tables of angles', {
  inputs: damagedText(
    [STK, STK.replaceAll(',', '   '), horizons(), horizons({ csv: true, title: 'Azi_(a-app)' })],
    ['$$SOE', 'n.a.', '(rad)', 'delta', 'Azi'],
  ),
  read: readTargets,
  check,
});

fuzz('sites', {
  inputs: damagedText(['35.3386,-116.8737,960', `35°20'19"N, 116°52'25"W, 960 m`], ['N', 'W']),
  read: readSite,
});
