import { cos, exp, expm1, log, log1p } from '../numerics/math.ts';

/** A quantity at an offset (x, y) in the plane normal to the ray, in metres. x lies in the ray's vertical plane. */
export type OverPlane = (x: number, y: number) => number;

export interface TableShape {
  /** The width of one polynomial's panel, in e-folds of distance. */
  panelWidth: number;
  distanceNodes: number;
  /** The nodes of direction: this many just off zenith, and `slantGrowth` more for each unit of ln sec ξ. */
  slantNodes: number;
  slantGrowth: number;
}

/** Below this tan²ξ, the direction of an offset changes nothing that a table could resolve. */
const ZENITH_TANGENT_SQUARED = 1e-9;

/** Chebyshev's points on [0, 1]. Both ends are among them, so neighbouring panels meet exactly. */
function chebyshevPoints(count: number): number[] {
  return Array.from({ length: count }, (_, k) => k && (1 - cos((Math.PI * k) / (count - 1))) / 2);
}

/** Turns values at the points, which lie `spacing` apart from `first`, into their polynomial's Newton form. */
function divideDifferences(values: Float64Array, first: number, spacing: number, points: number[]): void {
  for (let order = 1; order < points.length; order++) {
    for (let k = points.length - 1; k >= order; k--) {
      const at = first + k * spacing;
      values[at] = (values[at] - values[at - spacing]) / (points[k] - points[k - order]);
    }
  }
}

/**
 * Tabulates a positive function that is even in x and y, smoothly enough for its curvature to be taken.
 * Its logarithm is a polynomial in ln p, where p = √(x² + y²), and in the slant ln(r/p), where r is the offset's
 * length on the ground. Each panel of distance is fitted when first needed; one begins at `edgeM`.
 */
export function smoothTable(
  exact: OverPlane,
  tangentSquared: number,
  edgeM: number,
  shape: TableShape,
): OverPlane {
  const widest = log1p(tangentSquared);
  const isZenith = tangentSquared < ZENITH_TANGENT_SQUARED;
  const distances = chebyshevPoints(shape.distanceNodes);
  const slants = chebyshevPoints(
    isZenith ? 1 : shape.slantNodes + Math.round((shape.slantGrowth * widest) / 2),
  );
  const [rows, columns, logEdge] = [distances.length, slants.length, log(edgeM)];
  const panels = new Map<number, Float64Array>();

  function fit(panel: number): Float64Array {
    const terms = new Float64Array(rows * columns);
    distances.forEach((position, row) => {
      const distance = exp(logEdge + (panel + position) * shape.panelWidth);
      slants.forEach((slant, column) => {
        const share = slant && Math.min(1, expm1(slant * widest) / tangentSquared);
        terms[row * columns + column] = log(
          exact(distance * Math.sqrt(share), distance * Math.sqrt(1 - share)),
        );
      });
      divideDifferences(terms, row * columns, 1, slants);
    });
    for (let column = 0; column < columns; column++) divideDifferences(terms, column, columns, distances);
    panels.set(panel, terms);
    return terms;
  }

  return (x, y) => {
    const squared = x * x + y * y;
    const place = (log(squared) / 2 - logEdge) / shape.panelWidth;
    const panel = Math.floor(place);
    const terms = panels.get(panel) ?? fit(panel);
    const slant = isZenith ? 0 : log(1 + (tangentSquared * x * x) / squared) / widest;
    let sum = 0;
    for (let row = rows - 1, term = rows * columns - 1; row >= 0; row--) {
      let inRow = 0;
      for (let column = columns - 1; column >= 0; column--)
        inRow = terms[term--] + (slant - slants[column]) * inRow;
      sum = inRow + (place - panel - distances[row]) * sum;
    }
    return exp(sum);
  };
}
