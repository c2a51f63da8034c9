import { InputError, messageOf } from '#core/base/errors.ts';
import { LibraryError, MissingError } from '../library/errors.ts';
import type { ApiFailure } from './types.ts';

export function failure(
  status: number,
  kind: ApiFailure['kind'],
  message: string,
  issues: ApiFailure['issues'] = [],
): Response {
  return Response.json({ error: { kind, message, issues } satisfies ApiFailure }, { status });
}

export function failureOf(error: unknown): Response {
  if (error instanceof MissingError) return failure(404, 'missing', error.message);
  if (error instanceof InputError) return failure(400, 'input', error.message, error.issues);
  if (error instanceof LibraryError) return failure(503, 'library', error.message);
  console.error(error);
  return failure(500, 'internal', messageOf(error));
}
