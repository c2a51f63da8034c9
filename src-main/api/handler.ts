import { formatBinarySize } from '#core/units/format.ts';
import { JsonText } from '../library/json-text.ts';
import type { Backend } from './backend.ts';
import { failure, failureOf } from './failure.ts';
import type { Method } from './method.ts';
import { METHODS } from './methods.ts';
import { staticFile } from './static-files.ts';

export type Handler = (request: Request) => Promise<Response>;

const CONTENT_SECURITY_POLICY = [
  "default-src 'none'",
  "script-src 'self' 'wasm-unsafe-eval'",
  "worker-src 'self'",
  "connect-src 'self'",
  // Chart tooltips and floating panels are placed by style attributes.
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' data: blob:",
  "font-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
].join('; ');

const SECURITY_HEADERS = {
  'Content-Security-Policy': CONTENT_SECURITY_POLICY,
  'Cross-Origin-Opener-Policy': 'same-origin',
  'Cross-Origin-Resource-Policy': 'same-origin',
  'Referrer-Policy': 'same-origin',
  'X-Content-Type-Options': 'nosniff',
};

const methods = new Map<string, Method<unknown, unknown>>(Object.entries(METHODS));

/** Undefined as soon as the body is known to be too long. */
async function readBody({ headers, body }: Request, maxBytes: number): Promise<Uint8Array | undefined> {
  if (Number(headers.get('Content-Length')) > maxBytes) return undefined;
  const parts: Uint8Array[] = [];
  const reader = body?.getReader();
  for (let size = 0, part = await reader?.read(); part?.value; part = await reader?.read()) {
    size += part.value.length;
    if (size > maxBytes) return undefined;
    parts.push(part.value);
  }
  return Buffer.concat(parts);
}

async function callMethod(name: string, request: Request, backend: Backend): Promise<Response> {
  const method = methods.get(name);
  if (!method) return failure(404, 'missing', 'The API has no such call.');
  if (request.method !== 'POST') return failure(405, 'refused', 'The API takes POST requests.');
  const body = await readBody(request, method.maxBytes);
  if (!body)
    return failure(413, 'input', `This is larger than the limit of ${formatBinarySize(method.maxBytes)}.`);
  const callName = new URL(request.url).searchParams.get('call');
  return backend.calls.run(callName, request.signal, async (signal) => {
    try {
      signal.throwIfAborted();
      return responseOf(await method.call(body, backend, signal));
    } catch (error) {
      if (signal.aborted) return failure(499, 'cancelled', 'The call was cancelled.');
      throw error;
    }
  });
}

function responseOf(output: unknown): Response {
  const answer = (content: BodyInit, type: string) =>
    new Response(content, { headers: { 'Content-Type': type } });
  if (output instanceof Uint8Array)
    return answer(output as Uint8Array<ArrayBuffer>, 'application/octet-stream');
  return answer(
    output instanceof JsonText ? output.text : JSON.stringify(output ?? null),
    'application/json',
  );
}

/** The whole app, interface and API, for either host. Deciding who may call it is the host's job. */
export function createHandler(backend: Backend, rendererDir: string): Handler {
  async function route(request: Request): Promise<Response> {
    const { pathname } = new URL(request.url);
    if (pathname.startsWith('/api/')) return callMethod(pathname.slice('/api/'.length), request, backend);
    if (request.method === 'GET' || request.method === 'HEAD') return staticFile(rendererDir, pathname);
    return failure(405, 'refused', "The app's files can only be read.");
  }

  return async (request) => {
    const response = await route(request).catch(failureOf);
    for (const [name, value] of Object.entries(SECURITY_HEADERS)) response.headers.set(name, value);
    return response;
  };
}
