import type { Command } from 'commander';
import { messageOf } from '#core/base/errors.ts';
import { Backend } from '../../api/backend.ts';
import { createHandler } from '../../api/handler.ts';
import { RENDERER_DIR } from '../../paths.ts';
import { startServer } from '../../serve/server.ts';
import { onInterrupt } from '../running/interrupt.ts';
import { integerOption, libraryPathOf, workersOption } from '../options.ts';
import { printError } from '../output/terminal.ts';

const EPILOGUE = `
The address works only on this machine, and only with its token. For a remote machine:
  ssh -L 8400:127.0.0.1:8400 HOST phaseup serve --port 8400`;

async function serve(
  { port = 0, workers }: { port?: number; workers?: number },
  command: Command,
): Promise<void> {
  const backend = new Backend({ libraryPath: libraryPathOf(command), workers });
  const server = await startServer(createHandler(backend, RENDERER_DIR), port);
  const interrupted = new Promise<void>((resolve) => onInterrupt(resolve));
  console.log(server.url);
  try {
    console.error(`Open this address in a browser. The library is ${backend.library.path}. Ctrl-C stops.`);
  } catch (error) {
    printError(messageOf(error));
  }
  await interrupted;
  if (backend.activeRuns > 0) console.error('Unfinished runs are kept as interrupted, and can be resumed.');
  server.close();
  await backend.close();
  process.exitCode = 0;
}

export function define(command: Command): void {
  command
    .description('serve the app to a browser, and print its address')
    .option('--port <n>', 'the port on 127.0.0.1 (default: any free one)', integerOption(0, 65_535))
    .addOption(workersOption())
    .addHelpText('after', EPILOGUE)
    .action(serve);
}
