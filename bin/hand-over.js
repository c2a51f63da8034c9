import { spawn } from 'node:child_process';

const WINDOWS = process.platform === 'win32';
const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT'];

/**
 * Runs a program in this one's stead, passing signals on to it, and says how it ended.
 * SIGKILL cannot be passed on, so a Node child can be tethered instead; see followParent.
 * A terminal signals every process of a job, so the child gets Ctrl-C twice. With `signalOnce` it runs apart
 * from the terminal, and only the first signal is passed on; Ctrl-\ still ends it by force.
 */
export function handOver(program, args, { tether = false, signalOnce = false } = {}) {
  const child = spawn(program, args, {
    detached: signalOnce && !WINDOWS,
    stdio: ['inherit', 'inherit', 'inherit', ...(tether ? ['ipc'] : [])],
    env: tether ? { ...process.env, PHASEUP_TETHERED: '1' } : process.env,
  });
  let interrupted = false;
  const forward = (signal) => {
    if (interrupted && signalOnce && signal !== 'SIGQUIT') return;
    interrupted = true;
    // On Windows the console tells every process itself, and kill() would end the child without notice.
    if (!WINDOWS) child.kill(signal);
  };
  for (const signal of SIGNALS) process.on(signal, forward);

  return new Promise((resolve) => {
    const end = (code, fatalSignal) => {
      for (const signal of SIGNALS) process.off(signal, forward);
      resolve({ code, fatalSignal, interrupted });
    };
    child.on('exit', end);
    child.on('error', (error) => {
      console.error(`phaseup: could not start ${program}: ${error.message}`);
      end(1, null);
    });
  });
}

/** Ends this process the way a child ended. */
export function endLike({ code, fatalSignal }) {
  process.exitCode = code ?? 1;
  if (fatalSignal) process.kill(process.pid, fatalSignal);
}

/** In a tethered child: dies when the parent does, so that killing the launcher leaves nothing running. */
export function followParent() {
  if (!process.env.PHASEUP_TETHERED) return;
  delete process.env.PHASEUP_TETHERED;
  const die = () => process.kill(process.pid, 'SIGKILL');
  if (!process.connected) die();
  process.on('disconnect', die);
  process.channel?.unref();
}
