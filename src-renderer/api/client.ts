import { LIMITS } from '#core/scenario/limits.ts';
import type { InputOf, MethodName, OutputOf } from '#main/api/methods.ts';
import type { ApiFailure } from '#main/api/types.ts';

/** A failed call. `offline` means that no answer came. */
export class ApiError extends Error {
  override name = 'ApiError';
  readonly kind: ApiFailure['kind'] | 'offline';
  readonly issues: ApiFailure['issues'];

  constructor({ kind, message, issues }: Pick<ApiError, 'kind' | 'message' | 'issues'>) {
    super(message);
    this.kind = kind;
    this.issues = issues;
  }
}

type Arguments<Name extends MethodName> =
  undefined extends InputOf<Name>
    ? [input?: InputOf<Name>, signal?: AbortSignal]
    : [input: InputOf<Name>, signal?: AbortSignal];

/**
 * Calls the main process. Rejects with an ApiError, or with the signal's reason once that has aborted.
 * Aborting also stops the work there.
 */
export async function api<Name extends MethodName>(
  name: Name,
  ...[input, signal]: Arguments<Name>
): Promise<OutputOf<Name>> {
  if (input instanceof Blob && input.size > LIMITS.exportBytes) {
    const message = `The file is larger than the limit of ${LIMITS.exportBytes / 2 ** 20} MiB.`;
    throw new ApiError({ kind: 'input', message, issues: [] });
  }
  const call = signal && crypto.randomUUID();
  // Electron does not pass an abort on. If the cancel cannot arrive either, nothing is left to stop.
  const cancel = () => call && api('calls.cancel', { call }).catch(() => undefined);
  signal?.addEventListener('abort', cancel);
  try {
    const body = input instanceof Blob ? await input.arrayBuffer() : JSON.stringify(input);
    const response = await fetch(`/api/${name}${call ? `?call=${call}` : ''}`, {
      method: 'POST',
      body,
      signal,
    });
    if (!response.ok) throw new ApiError((await response.json()).error);
    const isJson = response.headers.get('Content-Type')?.startsWith('application/json');
    return isJson ? await response.json() : (new Uint8Array(await response.arrayBuffer()) as OutputOf<Name>);
  } catch (error) {
    if (error instanceof ApiError || signal?.aborted) throw error;
    const message = 'PhaseUp does not answer. If it has stopped, start it again and open its new address.';
    throw new ApiError({ kind: 'offline', message, issues: [] });
  } finally {
    signal?.removeEventListener('abort', cancel);
  }
}
