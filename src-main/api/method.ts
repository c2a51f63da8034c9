import { z } from 'zod';
import { InputError } from '#core/base/errors.ts';
import { LIMITS } from '#core/scenario/limits.ts';
import { parseWith } from '#core/fields/parse-with.ts';
import type { Backend } from './backend.ts';

/** One call of the API. `types` is never set: it carries the input's type to the client. */
export interface Method<Input, Output> {
  types?: { input: Input };
  maxBytes: number;
  call(body: Uint8Array, backend: Backend, signal: AbortSignal): Promise<Output>;
}

/** A long call passes `signal` to `runner.task`. It aborts when the caller cancels, or hangs up. */
type Implementation<Input, Output> = (
  input: Input,
  backend: Backend,
  signal: AbortSignal,
) => Output | Promise<Output>;

function parseBody(body: Uint8Array): unknown {
  try {
    return body.length === 0 ? undefined : JSON.parse(new TextDecoder().decode(body));
  } catch {
    throw new InputError('the body of the request is not JSON');
  }
}

/** A call that takes JSON, and answers with JSON or bytes. */
export function method<Schema extends z.ZodType, Output>(
  schema: Schema,
  implementation: Implementation<z.output<Schema>, Output>,
): Method<z.input<Schema>, Output> {
  return {
    maxBytes: LIMITS.fileBytes,
    call: async (body, backend, signal) =>
      implementation(parseWith(schema, parseBody(body)), backend, signal),
  };
}

/** A call that needs no input. A script may send it no body, or `{}`. */
export function plain<Output>(implementation: Implementation<unknown, Output>): Method<void, Output> {
  return { ...method(z.object({}).optional(), implementation), types: undefined };
}

/** A call that takes a file. */
export function upload<Output>(
  maxBytes: number,
  implementation: Implementation<Uint8Array, Output>,
): Method<Blob, Output> {
  return { maxBytes, call: async (body, backend, signal) => implementation(body, backend, signal) };
}
