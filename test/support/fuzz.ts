// Seeded fuzzing of a reader. To add one:
//
//   fuzz('tracks', { inputs: damagedText(SAMPLES, ['$$SOE']), read: (text) => readTrack(Buffer.from(text)) });
//
// PHASEUP_FUZZ=20 tries twenty times as many inputs, and larger ones. PHASEUP_FUZZ_SEED picks other inputs.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { InputError } from '#core/base/errors.ts';

const EFFORT = Number(process.env.PHASEUP_FUZZ ?? 1);
const SEED = Number(process.env.PHASEUP_FUZZ_SEED ?? 1);

/**
 * What one input may cost. These catch runaway work, and measure no speed: a sound reader stays far below them.
 * The time is the processor's, so a busy machine does not count against it.
 */
const BOUNDS = { seconds: 5, bytes: 512 * 2 ** 20 };

/** A repeated piece grows to this length, at which quadratic work shows. */
const LONGEST_REPEAT = EFFORT > 1 ? 300_000 : 10_000;

/** Signs of a programming error that was passed off as the user's. */
const NO_CAUSE = /\bundefined\b|\[object |Cannot read prop|is not a function|is not iterable|call stack/;

const PIECES = [
  ...',;\t \n\r"\'#=-.:°09e\0|[]{}<>/\\',
  '1e308',
  '1e-320',
  '9999999',
  'constructor',
  '__proto__',
];

const VALUES = [
  ...[null, true, 0, -1, 0.5, 7, 8192, 1e9, 2 ** 53, 1e308, -1e308, 5e-324],
  ...['', 'auto', '1 s', '32 GHz', '1e999 km', 'constructor', 'x'.repeat(5000)],
  ...[[], {}, [[]], [null], { kind: 'constructor' }, JSON.parse('{"__proto__":{"kind":1}}')],
];

const place = fc.noBias(fc.nat());

/** A sample with a few pieces cut, put in or repeated, or with its end lost. `words` are those of its format. */
export function damagedText(samples: string[], words: string[] = []) {
  const edit = fc.record({
    at: place,
    span: fc.nat(12),
    piece: fc.constantFrom('', ...PIECES, ...words),
    kind: fc.oneof(
      { weight: 18, arbitrary: fc.constant('replace') },
      { weight: 2, arbitrary: fc.constantFrom('cut', 'repeat', 'flood') },
    ),
  });
  const apply = (text: string, { at, span, piece, kind }) => {
    const start = at % (text.length + 1);
    if (kind === 'cut') return text.slice(0, start);
    const unit = kind === 'repeat' ? text.slice(start, start + 4 * span) : piece;
    const middle = kind === 'replace' ? piece : unit.repeat((at % LONGEST_REPEAT) / (unit.length || 1));
    return text.slice(0, start) + middle + text.slice(start + (kind === 'replace' ? span >> 1 : 0));
  };
  return fc
    .tuple(fc.constantFrom(...samples), fc.array(edit, { maxLength: 3 }))
    .map(([text, edits]) => edits.reduce(apply, text));
}

export function damagedBytes(samples: Uint8Array[]) {
  const texts = samples.map((bytes) => Buffer.from(bytes).toString('latin1'));
  return damagedText(texts, ['\xff\xff\xff\xff', '\0\0\0\0', '\x7f']).map((text) =>
    Buffer.from(text, 'latin1'),
  );
}

/** A JSON value with a few of its parts removed, or swapped for others of any type. `values` join those. */
export function damagedValue(samples: unknown[], values: unknown[] = []) {
  const slotsOf = (holder) =>
    Object.keys(holder).flatMap((key) => [
      [holder, key],
      ...(typeof holder[key] === 'object' && holder[key] ? slotsOf(holder[key]) : []),
    ]);
  const edits = fc.array(fc.tuple(place, fc.constantFrom(undefined, ...VALUES, ...values)), { maxLength: 2 });
  return fc.tuple(fc.constantFrom(...samples), edits).map(([sample, changes]) => {
    const root = [structuredClone(sample)];
    for (const [at, value] of changes) {
      const slots = slotsOf(root);
      const [holder, key] = slots[at % slots.length];
      holder[key] = structuredClone(value);
    }
    return JSON.parse(JSON.stringify(root))[0];
  });
}

interface Reader<Input, Output> {
  inputs: fc.Arbitrary<Input>;
  /** Refuses by throwing an InputError. */
  read: (input: Input) => Output;
  /** Asserts what must hold of anything that was read. */
  check?: (output: Output) => void;
  /** Inputs in the quick round. */
  runs?: number;
}

/** A test that each input is read, or refused with a cause, within the bounds; and that some are of each kind. */
export function fuzz<Input, Output>(
  name: string,
  { inputs, read, check, runs = 150 }: Reader<Input, Output>,
) {
  test(`${name}: each input is read, or refused with a cause`, { timeout: 120_000 * EFFORT }, () => {
    const counts = { read: 0, refused: 0 };
    const attempt = (input: Input) => {
      try {
        return { output: read(input) };
      } catch (error) {
        if (error instanceof InputError) return { error };
        throw error;
      }
    };
    const property = fc.property(inputs, (input) => {
      const [clock, peakKib] = [process.cpuUsage(), process.resourceUsage().maxRSS];
      const { output, error } = attempt(input);
      expect(process.cpuUsage(clock).user / 1e6, 'seconds').toBeLessThan(BOUNDS.seconds);
      expect(1024 * (process.resourceUsage().maxRSS - peakKib), 'bytes').toBeLessThan(BOUNDS.bytes);
      counts[error ? 'refused' : 'read']++;
      if (!error) return void check?.(output);
      expect(error.message).toMatch(/\w+ \w+/);
      expect(error.message).not.toMatch(NO_CAUSE);
    });
    // Shrinking would repeat a slow input many times over.
    fc.assert(property, { seed: SEED, numRuns: runs * EFFORT, endOnFailure: true });
    expect(Math.min(counts.read, counts.refused), JSON.stringify(counts)).toBeGreaterThan(
      runs * EFFORT * 0.03,
    );
  });
}
