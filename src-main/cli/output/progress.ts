import type { RunProgress } from '../../api/types.ts';
import type { Job } from '../../runner/job.ts';

const REDRAW_MS = 200;
const LOG_EVERY_MS = 60_000;
const BAR_WIDTH = 30;
/** For a terminal that does not tell its width. */
const USUAL_COLUMNS = 80;
/** Room beside the bar for the percentage and the time left, so that the line never wraps. */
const TEXT_COLUMNS = 24;

/** Such as "0:07" or "2:05:00". */
export function formatClock(seconds: number): string {
  const whole = Math.ceil(seconds);
  const two = (value: number) => String(Math.floor(value) % 60).padStart(2, '0');
  return whole < 3600
    ? `${Math.floor(whole / 60)}:${two(whole)}`
    : `${Math.floor(whole / 3600)}:${two(whole / 60)}:${two(whole)}`;
}

/** Until `work` settles, shows a bar on a terminal, and elsewhere logs a line a minute. */
export async function showProgress<Value>(
  work: Promise<Value>,
  progress: () => Pick<RunProgress, 'fraction' | 'secondsLeft'>,
): Promise<Value> {
  const { stderr } = process;
  const draw = () => {
    const { fraction, secondsLeft } = progress();
    const text = `${Math.floor(100 * fraction)}%, ${formatClock(secondsLeft)} left`;
    if (!stderr.isTTY) return console.error(text);
    const width = Math.max(0, Math.min(BAR_WIDTH, (stderr.columns || USUAL_COLUMNS) - TEXT_COLUMNS));
    stderr.write(`\r${'█'.repeat(Math.round(width * fraction)).padEnd(width, '░')} ${text}\x1b[K`);
  };
  const timer = setInterval(draw, stderr.isTTY ? REDRAW_MS : LOG_EVERY_MS);
  if (stderr.isTTY) draw();
  try {
    return await work;
  } finally {
    clearInterval(timer);
    if (stderr.isTTY) stderr.write('\r\x1b[K');
  }
}

export function followJob(job: Job): Job['finished'] {
  return showProgress(job.finished, () => job.progress());
}
