/** The largest inputs accepted for a target and its track. Each is checked before the work is done. */
export const TRACK_LIMITS = {
  /** Room for the elements of every catalogued satellite as TLEs, or a day of angles at one a second. */
  fileBytes: 16 * 1024 * 1024,
  tableRows: 100_000,
  windowDays: 31,
  /** Rows of one track. */
  rows: 100_000,
} as const;
