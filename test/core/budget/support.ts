export const dish = (diameterM, eastM, northM, more = {}) => ({ eastM, northM, diameterM, ...more });
export const positions = (...antennas) => ({ kind: 'positions', antennas });

/** Four 34 m dishes at Goldstone, at Ka-band, from Mars, on a bad day. */
export const mars = (changes = {}, link = {}) => ({
  layout: { kind: 'preset', name: 'dsn-goldstone' },
  source: { carrierHz: '32 GHz', elevationDeg: 25, azimuthDeg: 140 },
  atmosphere: { model: 'frozen-flow', apertureAveraging: true },
  weather: { site: 'goldstone', percentile: 90 },
  link: { eirpDbw: 70, rangeKm: 3e8, receiver: 'dsn-34m-ka', codeRate: 0.5, requiredEbN0Db: 1.42, ...link },
  signal: { sampleRateHz: '1 Msym/s', modulation: 'qpsk' },
  combiners: [{ kind: 'sumple', updateEvery: '1 s', latency: '2 s', loopGain: 'auto' }],
  engine: 'block',
  samples: '20 s',
  realizations: 4,
  ...changes,
});

export const lineOf = (budget, key) => budget.lines.find((line) => line.key === key);
