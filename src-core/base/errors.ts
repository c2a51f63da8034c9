/** One thing wrong with an input. */
export interface Issue {
  /** The field, such as `signal.snrDb` or `combiners[1].window`; empty for the input as a whole. */
  path: string;
  /** The cause and what is allowed, without the field's name. */
  message: string;
}

export function describeIssue({ path, message }: Issue): string {
  return path ? `${path}: ${message}` : message;
}

/** Input that the user can mend. The command line exits with 2 on it, and the API answers 400. */
export class InputError extends Error {
  override name = 'InputError';
  readonly issues: Issue[];

  /** The message describes the first issue; a form shows them all. */
  constructor(cause: string | Issue[]) {
    const issues = typeof cause === 'string' ? [{ path: '', message: cause }] : cause;
    super(describeIssue(issues[0]));
    this.issues = issues;
  }
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
