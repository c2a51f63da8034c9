import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { deflateSync, inflateSync } from 'node:zlib';
import fc from 'fast-check';
import { expect } from 'vitest';
import { InputError } from '#core/base/errors.ts';
import { readJson } from '#core/base/json.ts';
import { parseScenario } from '#core/planning/parse.ts';
import { expandSweep } from '#core/study/expand.ts';
import { DIMENSIONS } from '#core/units/dimensions.ts';
import { splitList } from '#core/units/list.ts';
import { readQuantity } from '#core/units/read.ts';
import { decodeShard } from '#main/cluster/shard-file.ts';
import { packFrames, unpackFrames } from '#main/library/archive-format.ts';
import { readArrivals } from '#main/library/archive.ts';
import { damagedBytes, damagedText, damagedValue, fuzz } from '../support/fuzz.ts';

const released = (name) => readFileSync(new URL(`../fixtures/formats/1.0.0/${name}`, import.meta.url));
const [SCENARIO, SWEEP] = ['scenario.json', 'sweep.json'].map((name) =>
  JSON.parse(released(name).toString()),
);

const jsonFiles = (samples) =>
  fc
    .oneof(
      damagedText(
        samples.map((each) => JSON.stringify(each)),
        ['/*', '//'],
      ),
      damagedValue(samples).map(JSON.stringify),
    )
    .map((text) => Buffer.from(text));

const WITH_UNITS = {
  layout: {
    kind: 'positions',
    antennas: [
      { eastM: 0, northM: 0 },
      { eastM: '2 km', northM: 5, diameterM: 34 },
    ],
  },
  source: { carrierHz: '32 GHz' },
  signal: { sampleRateHz: '1 kHz', snrDb: '-3 dB' },
  combiners: [{ kind: 'sumple', updateEvery: '1 s' }],
  samples: '2 min',
};

fuzz('scenarios', {
  inputs: jsonFiles([SCENARIO, WITH_UNITS]),
  read: (bytes) => parseScenario(readJson(bytes)),
  check: (scenario) => expect(parseScenario(JSON.parse(JSON.stringify(scenario)))).toEqual(scenario),
});

fuzz('sweeps', {
  inputs: jsonFiles([
    SWEEP,
    { scenario: {}, vary: [{ parameter: 'signal.snrDb', from: -10, to: 10, steps: 3 }] },
  ]),
  read: (bytes) => expandSweep(readJson(bytes)),
  runs: 100,
});

const QUANTITIES = [
  '32 GHz',
  '2,5 km',
  '1,234.5 m',
  '2.4 × 10⁻⁷',
  '87 dBm',
  '3.2 AU',
  '2 min',
  '45°',
  '25G',
  '1; 2; 3',
];
fuzz('quantities', {
  inputs: damagedText(QUANTITIES, ['e9999', '^', 'k', '⁹']),
  read(text) {
    const items = [text, ...(splitList(text).items?.slice(0, 2) ?? [])];
    const readings = items.flatMap((item) => Object.keys(DIMENSIONS).map((each) => readQuantity(item, each)));
    const values = readings.flatMap(({ value }) => value ?? []);
    if (values.length === 0) throw new InputError(readings[0].advice ?? 'no quantity');
    return values;
  },
  check: (values) => expect(values.filter((value) => !Number.isFinite(value))).toEqual([]),
});

// A checksum stops nearly all damage, so most inputs are damaged first and sealed after.
const SHARD = released('run.shard');
const [headerAt, sumsAt] = [SHARD.indexOf('\n') + 1, SHARD.indexOf('\n', SHARD.indexOf('\n') + 1) + 1];
const [HEADER, SUMS] = [JSON.parse(SHARD.toString('utf8', headerAt, sumsAt)), SHARD.subarray(sumsAt)];

function sealed(header, sums) {
  const rest = Buffer.concat([header, Buffer.from('\n'), sums]);
  const checksum = createHash('sha256').update(rest).digest('hex');
  return Buffer.concat([Buffer.from(`phaseup-shard 1 ${rest.length} ${checksum}\n`), rest]);
}

fuzz('shards', {
  inputs: fc.oneof(
    damagedBytes([SHARD]),
    jsonFiles([HEADER]).map((header) => sealed(header, SUMS)),
    fc
      .oneof(
        damagedBytes([SUMS]),
        damagedBytes([inflateSync(SUMS)]).map((sums) => deflateSync(sums)),
      )
      .map((sums) => sealed(Buffer.from(JSON.stringify(HEADER)), sums)),
  ),
  read(bytes) {
    const { header, sums } = decodeShard(bytes);
    sums();
    return header;
  },
  check: ({ index, count }) => expect([index, count].every(Number.isInteger) && index <= count).toBe(true),
});

const ARCHIVE = released('runs.phaseup');
const FRAMES = unpackFrames(ARCHIVE);
fuzz('archives', {
  inputs: fc.oneof(damagedBytes([ARCHIVE]), {
    weight: 3,
    arbitrary: fc
      .nat(FRAMES.length - 1)
      .chain((k) => damagedBytes([FRAMES[k]]).map((frame) => packFrames(FRAMES.with(k, frame)))),
  }),
  read: readArrivals,
  runs: 80,
});
