/** The largest inputs accepted. Each is checked before anything is allocated. */
export const LIMITS = {
  antennas: 8192,
  samples: 1e13,
  reportPoints: 100_001,
  realizations: 10_000_000,
  combiners: 32,
  interferers: 16,
  /** The spread of uncompensated delays: the waveform engine keeps every symbol in flight. */
  delaySymbols: 1_000_000,
  nameLength: 200,
  /** Scenario and layout files. */
  fileBytes: 16 * 1024 * 1024,
  /** A record's phases or delays: its rows times its antennas or baselines. */
  recordValues: 2_000_000,
  /** As many as a spreadsheet holds. */
  recordRows: 2 ** 20,
  /** About thirty years. */
  recordSeconds: 1e9,
  recordFileBytes: 128 * 1024 * 1024,
  /** A file of exported runs. */
  exportBytes: 1024 ** 3,
  sweepPoints: 1024,
  /** WebAssembly addresses at most 4 GiB; this leaves room to spare. */
  workerBytes: 3 * 1024 ** 3,
  /** Work is saved and shared out in whole realizations, so one must end. */
  daysPerRealization: 30,
} as const;
