import type { Instant } from './phase-record.ts';

/** An antenna's phases less a reference antenna's, in degrees. The weight's is null while either is zero. */
export interface RelativePhases {
  truth: number;
  weight: number | null;
}

/** The angle that equals `degrees` and lies within half a turn of `near`. */
const nearest = (degrees: number, near: number) => degrees - 360 * Math.round((degrees - near) / 360);

/** The true phase lies within half a turn of `near`, and the weight's within half a turn of that. */
export function relativePhases(
  { trueDeg, weightDeg }: Instant,
  antenna: number,
  reference: number,
  near = 0,
): RelativePhases {
  const truth = nearest(trueDeg[antenna] - trueDeg[reference], near);
  const [own, ofReference] = [weightDeg[antenna], weightDeg[reference]];
  return { truth, weight: own === null || ofReference === null ? null : nearest(own - ofReference, truth) };
}

/** A baseline's phases over time, followed through ±180° without a jump. */
export function phaseHistory(instants: Instant[], antenna: number, reference: number): RelativePhases[] {
  let last = 0;
  return instants.map((instant) => {
    const own = relativePhases(instant, antenna, reference, last);
    last = own.truth;
    return own;
  });
}
