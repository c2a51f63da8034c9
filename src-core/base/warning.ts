/** Something that a user should know about valid input before trusting its result. */
export interface Warning {
  /** Which warning this is, whatever its figures and wording, such as `low-elevation`. It never changes. */
  code: string;
  /** The field to change, such as `source.elevationDeg` or `combiners[1].updateEvery`. */
  path: string;
  /** Whole sentences, which make sense without the path. */
  message: string;
}

/** The form in which results, estimates and files list their warnings. */
export function messagesOf(warnings: readonly Warning[]): string[] {
  return warnings.map(({ message }) => message);
}
