import type { RunProgress } from '../../api/types.ts';
import type { Job } from '../../runner/job.ts';
import { formatProgress } from '#core/units/format.ts';

const REDRAW_MS = 200;
const LOG_EVERY_MS = 60_000;
const BAR_WIDTH = 30;
/** For a terminal that does not tell its width. */
const USUAL_COLUMNS = 80;
/** Room beside the bar for the percentage and the time left, so that the line never wraps. */
const TEXT_COLUMNS = 25;

/** Until `work` settles, shows a bar on a terminal, and elsewhere logs a line a minute. */
export async function showProgress<Value>(
  work: Promise<Value>,
  progress: () => Pick<RunProgress, 'fraction' | 'secondsLeft'>,
): Promise<Value> {
  const { stderr } = process;
  const draw = () => {
    const { fraction, secondsLeft } = progress();
    const text = formatProgress({ fraction, secondsLeft });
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
