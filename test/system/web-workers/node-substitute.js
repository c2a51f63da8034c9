// What the runner takes from Node, made of a browser's parts.
globalThis.process = {
  versions: { electron: 'substitute' },
  platform: 'browser',
  constrainedMemory: () => 0,
};
// A browser's timers are numbers.
Number.prototype.unref = function () {
  return this.valueOf();
};

export const availableParallelism = () => navigator.hardwareConcurrency;
export const totalmem = () => 64e9;
export const getPriority = () => 0;
export const setPriority = () => undefined;
export const fileURLToPath = String;
export function readFileSync(path) {
  throw Object.assign(new Error(`${path} does not exist`), { code: 'ENOENT' });
}

export const workerData = JSON.parse(globalThis.name || 'null');
export const parentPort = {
  on: (type, listener) => globalThis.addEventListener(type, ({ data }) => listener(data)),
  postMessage: (message, transfer) => globalThis.postMessage(message, transfer),
};

export class Worker extends globalThis.Worker {
  constructor(url, { workerData }) {
    super(url, { type: 'module', name: JSON.stringify(workerData) });
  }

  on(type, listener) {
    this.addEventListener(type, (event) =>
      listener(type === 'error' ? new Error(event.message) : event.data),
    );
  }

  ref() {}
  unref() {}
}
