import { isOskarFile } from '#core/array/import/formats/oskar.ts';
import { checkFileSize } from '#core/array/import/read-source.ts';
import type { LayoutFile } from '#core/array/import/source.ts';
import { LIMITS } from '#core/scenario/limits.ts';

/** What the user brought: one file, or those of an OSKAR model. */
export interface Upload {
  name: string;
  files: LayoutFile[];
}

async function oskarFilesIn(folder: FileSystemDirectoryEntry): Promise<File[]> {
  const reader = folder.createReader();
  const found: FileSystemFileEntry[] = [];
  for (;;) {
    const batch = await new Promise<FileSystemEntry[]>((resolve, reject) =>
      reader.readEntries(resolve, reject),
    );
    if (batch.length === 0) break;
    found.push(
      ...(batch.filter((entry) => entry.isFile && isOskarFile(entry.name)) as FileSystemFileEntry[]),
    );
  }
  return Promise.all(
    found.map((entry) => new Promise<File>((resolve, reject) => entry.file(resolve, reject))),
  );
}

/** Reads chosen or dropped files, or a dropped folder. A file that is too large is refused unread. */
export async function readUpload(
  chosen: readonly File[],
  folder?: FileSystemDirectoryEntry,
): Promise<Upload> {
  const all = folder ? await oskarFilesIn(folder) : chosen;
  const wanted = all.length > 1 ? all.filter(({ name }) => isOskarFile(name)) : all;
  for (const { size } of wanted) checkFileSize(size);
  const files = await Promise.all(
    wanted.map(async (file) => ({
      name: file.name,
      bytes: new Uint8Array(await file.arrayBuffer()),
      inModel: folder !== undefined,
    })),
  );
  const name = folder?.name ?? (all.length > 1 ? 'OSKAR model' : all[0].name);
  return { name: name.replace(/(.)\.\w+$/, '$1').slice(0, LIMITS.nameLength), files };
}
