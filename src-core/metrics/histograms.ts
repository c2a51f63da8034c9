/**
 * A histogram of non-negative values for each column, for percentiles in fixed memory.
 *
 * Bins follow the bits of a double, so they are nearly even in the logarithm. Each column takes the
 * finest bins that span its extremes, and doubles their width as the extremes part. The outcome
 * depends on the set of values alone, not on their order.
 */
export interface Histograms {
  /** The least and the greatest value of each column. */
  extremes: Float64Array;
  /** BINS for each column, indexed by bin number modulo BINS. */
  counts: Uint32Array;
}

const BIN_BITS = 8;
export const BINS = 2 ** BIN_BITS;

/** A value's key is the upper half of its double. */
const KEY_BITS = 32;

/** Smaller values share the lowest bin, so that one zero does not coarsen all the others. */
const FLOOR = 1e-14;

const bits = new DataView(new ArrayBuffer(8));

/** The exponent and first twenty bits of a value: a whole number that rises with it. */
function keyOf(value: number): number {
  bits.setFloat64(0, value > FLOOR ? value : FLOOR, true);
  return bits.getInt32(4, true);
}

function valueOf(key: number): number {
  bits.setInt32(4, key, true);
  bits.setInt32(0, 0, true);
  return bits.getFloat64(0, true);
}

/** How many low bits of a key to drop, so that the keys from `low` to `high` fit the bins. */
function shiftFor(low: number, high: number): number {
  const shift = Math.max(0, KEY_BITS - Math.clz32(high - low) - BIN_BITS);
  return (high >> shift) - (low >> shift) < BINS ? shift : shift + 1;
}

function binningOf({ extremes }: Histograms, column: number) {
  const low = keyOf(extremes[2 * column]);
  const high = keyOf(extremes[2 * column + 1]);
  const shift = shiftFor(low, high);
  return { shift, first: low >> shift, last: high >> shift };
}

function isEmpty({ extremes }: Histograms, column: number): boolean {
  return extremes[2 * column] === Infinity;
}

export function createHistograms(columns: number): Histograms {
  const extremes = new Float64Array(2 * columns).map((_, k) => (k % 2 ? -Infinity : Infinity));
  return { extremes, counts: new Uint32Array(BINS * columns) };
}

const coarser = new Uint32Array(BINS);

/** Extends a column's range to hold `least` and `greatest`, and gives its new shift. */
function widen(histograms: Histograms, column: number, least: number, greatest: number): number {
  const { extremes, counts } = histograms;
  const old = isEmpty(histograms, column) ? undefined : binningOf(histograms, column);
  extremes[2 * column] = Math.min(extremes[2 * column], least);
  extremes[2 * column + 1] = Math.max(extremes[2 * column + 1], greatest);
  const { shift } = binningOf(histograms, column);
  if (old && shift > old.shift) {
    coarser.fill(0);
    for (let bin = old.first; bin <= old.last; bin++) {
      coarser[(bin >> (shift - old.shift)) % BINS] += counts[BINS * column + (bin % BINS)];
    }
    counts.set(coarser, BINS * column);
  }
  return shift;
}

/**
 * Adds whole rows, with a value for each column. NaN stands for an undefined value, and is not counted.
 * Several rows at once are faster, since each column's counts are then fetched from memory only once.
 */
export function addRows(histograms: Histograms, rows: Float64Array): void {
  const { extremes, counts } = histograms;
  const columns = extremes.length / 2;
  for (let column = 0; column < columns; column++) {
    let least = Infinity;
    let greatest = -Infinity;
    for (let at = column; at < rows.length; at += columns) {
      if (rows[at] < least) least = rows[at];
      if (rows[at] > greatest) greatest = rows[at];
    }
    if (least > greatest) continue;
    const shift = widen(histograms, column, least, greatest);
    for (let at = column; at < rows.length; at += columns) {
      if (!Number.isNaN(rows[at])) counts[BINS * column + ((keyOf(rows[at]) >> shift) & (BINS - 1))]++;
    }
  }
}

/** Adds a column of `other` to a column of `into`. */
export function addColumn(into: Histograms, column: number, other: Histograms, otherColumn: number): void {
  if (isEmpty(other, otherColumn)) return;
  const { shift, first, last } = binningOf(other, otherColumn);
  const merging =
    widen(into, column, other.extremes[2 * otherColumn], other.extremes[2 * otherColumn + 1]) - shift;
  const target = into.counts;
  const source = other.counts;
  for (let bin = first; bin <= last; bin++) {
    target[BINS * column + ((bin >> merging) & (BINS - 1))] +=
      source[BINS * otherColumn + (bin & (BINS - 1))];
  }
}

/**
 * A column's quantiles, for shares in rising order; nulls if it is empty.
 *
 * The histogram tells which bin holds the k-th smallest value. Its place within the bin is estimated by taking
 * the density there as a straight line, whose slope the two neighbouring bins give. A quantile is interpolated
 * between two such values, after the monotonic function `scale` has put them in the unit to report, such as dB.
 */
export function quantiles(
  histograms: Histograms,
  column: number,
  shares: number[],
  scale = (value: number) => value,
): (number | null)[] {
  if (isEmpty(histograms, column)) return shares.map(() => null);
  const { shift, first, last } = binningOf(histograms, column);
  const least = histograms.extremes[2 * column];
  const greatest = histograms.extremes[2 * column + 1];
  const counts = histograms.counts.subarray(BINS * column, BINS * (column + 1));
  let total = 0;
  for (let k = 0; k < BINS; k++) total += counts[k];
  let bin = first;
  let below = 0;
  const edge = (index: number) => valueOf(index << shift);
  // Half a count keeps the density of an empty bin above zero.
  const density = (index: number) => (0.5 + counts[index % BINS]) / (edge(index + 1) - edge(index));
  const ranked = (rank: number) => {
    if (rank === 0 || rank >= total - 1) return rank === 0 ? least : greatest;
    while (rank < below) below -= counts[--bin % BINS];
    while (rank >= below + counts[bin % BINS]) below += counts[bin++ % BINS];
    const share = (rank - below + 0.5) / counts[bin % BINS];
    const rise = bin > first && bin < last ? Math.sqrt(density(bin + 1) / density(bin - 1)) : 1;
    // The inverse of the distribution whose density goes linearly from 1 to `rise` across the bin.
    const across = (share * (1 + rise)) / (1 + Math.sqrt(1 + share * (rise * rise - 1)));
    const low = bin > first ? edge(bin) : least;
    const high = bin < last ? edge(bin + 1) : greatest;
    return low + across * (high - low);
  };
  return shares.map((share) => {
    const position = share * (total - 1);
    const lower = scale(ranked(Math.floor(position)));
    return lower + (position % 1) * (scale(ranked(Math.ceil(position))) - lower);
  });
}
