/** The theory is for small phase errors. An adaptive combiner that would lose more than this gets no number. */
export const LARGEST_LOSS_DB = 1;

const REASONS = {
  'no-theory': 'There is no formula for this kind of combiner.',
  recorded: 'A record has no theory. Run it, or fit a model to it.',
  interferers: 'The theory leaves out interferers.',
  delays: 'The theory leaves out delays that are not compensated.',
  'large-loss': `The loss would be over ${LARGEST_LOSS_DB} dB, where the theory does not hold.`,
  'few-samples': 'The window holds too few samples for the theory.',
  ringing: 'The loop would ring rather than settle. Set its loop gain to auto.',
  'false-lock': 'The loop can lock in a wrong state on this array. Set its loop gain to auto.',
  fading: 'The phase common to all antennas moves too far within one window.',
  'self-cancelling': 'The signal is so strong that SMI would cancel part of it as it drifts.',
  unsettled: 'The combiner has not settled by the last quarter of the run. Run for longer.',
};

export type DeclineCode = keyof typeof REASONS;

/** Why there is no number. The code lasts from release to release, and the message may not. */
export interface Declined {
  code: DeclineCode;
  message: string;
}

export function declinedFor(code: DeclineCode): Declined {
  return { code, message: REASONS[code] };
}
