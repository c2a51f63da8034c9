import { describeIssue, InputError } from '../base/errors.ts';

/** Runs `work` on a part of the input, and puts that part's path before any complaint. */
export function within<Value>(part: string, work: () => Value): Value {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(
      error.issues.map(({ path, message }) => ({ path: path ? `${part}.${path}` : part, message })),
    );
  }
}

export function refuse(path: string, message: string): never {
  throw new InputError([{ path, message }]);
}

/** Runs `work` for one point of a study, and names the point in any complaint. */
export function atPoint<Value>(point: string, work: () => Value): Value {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof InputError) || !point) throw error;
    throw new InputError(`at ${point}: ${describeIssue(error.issues[0])}`);
  }
}
