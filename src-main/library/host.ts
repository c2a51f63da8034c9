import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { readFileSync, realpathSync, statfsSync } from 'node:fs';
import { hostname } from 'node:os';

/** A computer, as it sees one folder. Each text is safe in a file's name, and holds no "+". */
export interface Host {
  /** For people to read. It may change at any time: a laptop takes its name from the network that it joins. */
  name: string;
  /** The same for all processes that can share memory, whatever their container or the host's present name. */
  kernel: string;
  /** The same after a restart. Nodes that boot from one image may all have the same. */
  machine: string;
  /** The folder is known to be on this computer's own disk. */
  isLocal: boolean;
}

/** The numbers by which Linux's statfs names the file systems that only one computer can mount. */
const LOCAL_FILE_SYSTEMS = {
  ext: 0xef53,
  xfs: 0x58465342,
  btrfs: 0x9123683e,
  zfs: 0x2fc12fc1,
  f2fs: 0xf2f52010,
  ecryptfs: 0xf15f,
  fat: 0x4d44,
  exfat: 0x2011bab0,
  tmpfs: 0x01021994,
  overlay: 0x794c7630,
};

const NAME_LENGTH = 40;
const ID_LENGTH = 10;

/** Empty where the system will not tell. */
function ask(question: () => string | undefined): string {
  try {
    return question()?.trim() ?? '';
  } catch {
    return '';
  }
}

function systemIds(): { kernel: string; machine: string } {
  if (process.platform === 'darwin') {
    const hardware = ask(() => {
      const options = { encoding: 'utf8', timeout: 5000 } as const;
      const listing = execFileSync('/usr/sbin/ioreg', ['-rd1', '-c', 'IOPlatformExpertDevice'], options);
      return /"IOPlatformUUID" = "(.+)"/.exec(listing)?.[1];
    });
    return { kernel: hardware, machine: hardware };
  }
  // Windows has neither file. Its name serves instead, since that changes only with a restart.
  const read = (path: string) => (process.platform === 'linux' ? ask(() => readFileSync(path, 'utf8')) : '');
  return { kernel: read('/proc/sys/kernel/random/boot_id'), machine: read('/etc/machine-id') };
}

function isOwnDisk(folder: string): boolean {
  try {
    // A mapped drive resolves to \\server\share.
    if (process.platform === 'win32') return !realpathSync.native(folder).startsWith('\\\\');
    return (
      process.platform === 'linux' && Object.values(LOCAL_FILE_SYSTEMS).includes(statfsSync(folder).type)
    );
  } catch {
    return false;
  }
}

/** A machine's own ids are not for others on the network to read. */
const disguised = (id: string) =>
  createHash('sha256').update(`PhaseUp ${id}`).digest('hex').slice(0, ID_LENGTH);

let ids: ReturnType<typeof systemIds> | undefined;

export function thisHost(folder: string): Host {
  ids ??= systemIds();
  const name = hostname();
  return {
    name: name.replace(/[^\w.-]/g, '_').slice(0, NAME_LENGTH),
    kernel: disguised(ids.kernel || name),
    machine: disguised(ids.machine || name),
    isLocal: isOwnDisk(folder),
  };
}
