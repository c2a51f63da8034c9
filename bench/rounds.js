// Compares whole processes over alternating rounds.
import { report } from './processes.js';

export const ROUNDS = 3;

/** Runs the jobs in turn, round after round, so that a slow spell of a shared host falls on all alike. */
export function measure(jobs, rounds = ROUNDS) {
  const runs = Object.fromEntries(Object.keys(jobs).map((name) => [name, []]));
  for (let round = 0; round < rounds; round++) {
    for (const [name, job] of Object.entries(jobs)) runs[name].push(job());
  }
  return runs;
}

const least = (runs, key) => Math.min(...runs.map((run) => run[key]));
const times = (ratio) => `${ratio >= 100 ? Math.round(ratio).toLocaleString('en-US') : ratio.toFixed(2)}×`;

/** Reports the ratio of the least values, and that of each round. */
export function compare(work, required, over, under, { key = 'seconds', factor = 1 } = {}) {
  const [a, b] = [least(over, key), least(under, key)];
  const rounds = over.map((run, round) => times((factor * run[key]) / under[round][key]));
  const detail = `${a.toFixed(1)} against ${b.toFixed(1)} ${key}; by round ${rounds.join(', ')}`;
  report(work, times((factor * a) / b), required, detail);
}
