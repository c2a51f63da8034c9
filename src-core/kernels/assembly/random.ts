// SFC64 (Doty-Humphrey), and normal deviates by the ziggurat (Marsaglia and Tsang).
// A stream's state is four 64-bit words in memory; the last is a counter, which keeps the period above 2⁶⁴.

const LAYERS = 1024;
/** Where the tail begins, and the area of each layer under exp(−x²/2). */
const TAIL = 4.038849846109505;
const AREA = 0.0012263246463530852;
const TWO_TO_MINUS_52 = 2.220446049250313e-16;
/** Of a draw's 64 bits, the top 51 are a signed position across a layer, and the ten below name the layer. */
const POSITIONS: f64 = 1125899906842624;

/** For each layer: its width per position, the positions that lie under the layer above, and its base's height. */
const WIDTHS = memory.data(8 * LAYERS, 16);
const INNER = memory.data(8 * LAYERS, 16);
const HEIGHTS = memory.data(8 * (LAYERS + 1), 16);

function buildZiggurat(): void {
  let edge = AREA / Math.exp(-0.5 * TAIL * TAIL);
  let above = TAIL;
  for (let layer = 0; layer < LAYERS; layer++) {
    const height = Math.exp(-0.5 * above * above);
    store<f64>(WIDTHS + 8 * layer, edge / POSITIONS);
    store<u64>(INNER + 8 * layer, <u64>((above / edge) * POSITIONS));
    store<f64>(HEIGHTS + 8 * layer, height, 8);
    edge = above;
    above = layer < LAYERS - 2 ? Math.sqrt(-2 * Math.log(height + AREA / edge)) : 0;
  }
}
buildZiggurat();

/** SplitMix64's step: a bijection that spreads every input bit over the output. */
function mix(value: u64): u64 {
  let z = value + (((<u64>0x9e3779b9) << 32) | 0x7f4a7c15);
  z = (z ^ (z >> 30)) * (((<u64>0xbf58476d) << 32) | 0x1ce4e5b9);
  z = (z ^ (z >> 27)) * (((<u64>0x94d049bb) << 32) | 0x133111eb);
  return z ^ (z >> 31);
}

export function seedStream(state: usize, seed: f64, realization: f64, purpose: i32): void {
  let word = mix(mix(mix(<u64>seed) ^ (<u64>realization)) ^ (<u64>purpose));
  for (let k = 0; k < 4; k++) {
    word = mix(word);
    store<u64>(state + 8 * k, word);
  }
}

/** @inline */
function nextBits(state: usize): u64 {
  const b = load<u64>(state, 8);
  const c = load<u64>(state, 16);
  const counter = load<u64>(state, 24);
  const bits = load<u64>(state) + b + counter;
  store<u64>(state, b ^ (b >> 11));
  store<u64>(state, c * 9, 8);
  store<u64>(state, rotl<u64>(c, 24) + bits, 16);
  store<u64>(state, counter + 1, 24);
  return bits;
}

export function uniform(state: usize): f64 {
  return (<f64>(<i64>(nextBits(state) >> 12)) + 0.5) * TWO_TO_MINUS_52;
}

/** Where a draw's layer lies in each table. @inline */
function layerOf(bits: u64): usize {
  return (<usize>bits) & (8 * (LAYERS - 1));
}

/** @inline */
function candidate(bits: u64): f64 {
  return <f64>((<i64>bits) >> 13) * load<f64>(layerOf(bits), WIDTHS);
}

/** Whether the candidate lies under the layer above, and so surely under the curve. @inline */
function isInner(bits: u64): bool {
  const inner = load<u64>(layerOf(bits), INNER);
  return <u64>((<i64>bits) >> 13) + inner < inner << 1;
}

function drawTail(state: usize): f64 {
  for (;;) {
    const excess = -Math.log(uniform(state)) / TAIL;
    if (-2 * Math.log(uniform(state)) > excess * excess) return TAIL + excess;
  }
  return 0;
}

export function normal(state: usize): f64 {
  for (;;) {
    const bits = nextBits(state);
    const x = candidate(bits);
    if (isInner(bits)) return x;
    const layer = layerOf(bits);
    if (layer === 0) return copysign(drawTail(state), x);
    const low = load<f64>(layer, HEIGHTS);
    const high = load<f64>(layer, HEIGHTS + 8);
    if (low + uniform(state) * (high - low) < Math.exp(-0.5 * x * x)) return x;
  }
  return 0;
}

/** As `normal`, repeated, with the state held in registers until a draw misses the fast path. */
export function fillNormal(state: usize, out: usize, count: i32, scale: f64): void {
  const end = out + <usize>count * 8;
  while (out < end) {
    let a = load<u64>(state);
    let b = load<u64>(state, 8);
    let c = load<u64>(state, 16);
    let counter = load<u64>(state, 24);
    do {
      const bits = a + b + counter;
      if (!isInner(bits)) break;
      store<f64>(out, candidate(bits) * scale);
      counter++;
      a = b ^ (b >> 11);
      b = c * 9;
      c = rotl<u64>(c, 24) + bits;
      out += 8;
    } while (out < end);
    store<u64>(state, a);
    store<u64>(state, b, 8);
    store<u64>(state, c, 16);
    store<u64>(state, counter, 24);
    if (out < end) {
      store<f64>(out, normal(state) * scale);
      out += 8;
    }
  }
}
