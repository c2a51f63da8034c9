// The real worker, but for scenarios whose name asks it to die.
import { getEventListeners } from 'node:events';
import { parentPort } from 'node:worker_threads';
import '../../../dist/main/worker.js';

const [work] = getEventListeners(parentPort, 'message');
parentPort.removeAllListeners('message');
parentPort.on('message', (order) => {
  if (order.scenario?.name === 'exit') process.exit(7);
  if (order.scenario?.name === 'throw') throw new Error('a stray fault');
  work(order);
});
