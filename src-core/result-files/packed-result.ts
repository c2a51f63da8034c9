import type { Curve, Result } from '../metrics/result.ts';
import { withoutRecordData } from '../scenario/record.ts';

/*
 * A result as bytes, which are far quicker to store, send and read than JSON:
 *
 *   uint32 version, uint32 length of the header, the header, then the curves as float64 (NaN for null)
 *
 * All is little-endian. The header is the result's JSON, with each curve replaced by its length, and without
 * the values of any record.
 */
const VERSION = 1;
const PREFIX_BYTES = 8;
const CURVE_KEYS = new Set('sample timeS wienerMse ensembleWienerMse mean stderr p05 p50 p95'.split(' '));

export function packResult(result: Result): Uint8Array<ArrayBuffer> {
  const curves: Curve[] = [];
  const header = new TextEncoder().encode(
    JSON.stringify({ ...result, scenario: withoutRecordData(result.scenario) }, (key, value) => {
      if (!CURVE_KEYS.has(key) || !Array.isArray(value)) return value;
      curves.push(value);
      return { curve: value.length };
    }),
  );
  let offset = PREFIX_BYTES + header.length;
  const bytes = new Uint8Array(curves.reduce((size, curve) => size + 8 * curve.length, offset));
  const view = new DataView(bytes.buffer);
  view.setUint32(0, VERSION, true);
  view.setUint32(4, header.length, true);
  bytes.set(header, PREFIX_BYTES);
  for (const curve of curves) {
    for (const value of curve) {
      view.setFloat64(offset, value ?? NaN, true);
      offset += 8;
    }
  }
  return bytes;
}

function readCurve(view: DataView, start: number, length: number): Curve {
  const curve: Curve = [];
  while (curve.length < length) {
    const point = view.getFloat64(start + 8 * curve.length, true);
    curve.push(Number.isNaN(point) ? null : point);
  }
  return curve;
}

/** Turns each field that holds a function into one that holds what it returns, when first read. */
function withLazyFields(holder: unknown): unknown {
  if (typeof holder !== 'object' || holder === null) return holder;
  for (const [key, read] of Object.entries(holder)) {
    if (typeof read !== 'function') continue;
    let value: unknown;
    Object.defineProperty(holder, key, { get: () => (value ??= read()), set: (other) => (value = other) });
  }
  return holder;
}

/** A curve is decoded on first use, since a chart needs few of them; so `bytes` must not change afterwards. */
export function unpackResult(bytes: Uint8Array): Result {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const version = view.getUint32(0, true);
  if (version !== VERSION)
    throw new Error(`the curves are in format ${version}, which this release cannot read`);
  let offset = PREFIX_BYTES + view.getUint32(4, true);
  return JSON.parse(new TextDecoder().decode(bytes.subarray(PREFIX_BYTES, offset)), (key, value) => {
    if (!CURVE_KEYS.has(key) || typeof value?.curve !== 'number') return withLazyFields(value);
    const start = offset;
    offset += 8 * value.curve;
    if (!(start <= offset && offset <= bytes.length)) throw new RangeError('the curves are cut short');
    return () => readCurve(view, start, value.curve);
  });
}
