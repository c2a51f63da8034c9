import { packRecord } from '#core/atmosphere/record/pack.ts';
import { readRecord } from '#core/atmosphere/record/read-record.ts';
import { small } from './runs.ts';

/** A table with a row each second, whose four phases wander at different rates. */
export function nightCsv(rows = 101, swingDeg = 40) {
  const line = (t) => [t, ...[1, 2, 3, 4].map((k) => (swingDeg * Math.sin((k * t) / 17)).toFixed(2))].join();
  return ['time_s,a_deg,b_deg,c_deg,d_deg', ...Array.from({ length: rows }, (_, t) => line(t))].join('\n');
}

export const recordOf = (text = nightCsv(), name = 'night.csv') => packRecord(readRecord(text, { name }));

/** Four antennas that replay 20 s of a record, in a few milliseconds. */
export const replaying = (record = recordOf(), changes = {}) =>
  small({ atmosphere: { model: 'recorded', record }, signal: { sampleRateHz: 1 }, ...changes });
