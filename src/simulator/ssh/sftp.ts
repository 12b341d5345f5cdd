import { posix } from 'node:path';
import ssh2, { type Attributes, type SFTPWrapper } from 'ssh2';
import { FileError, type FileStore, NO_SUCH_FILE } from '../files';
import { Disconnected } from '../refusal';
import type { Session } from '../session';

const { OPEN_MODE, STATUS_CODE } = ssh2.utils.sftp;

interface SftpInternals {
  _protocol: { exitStatus(channel: number, status: number): void };
  outgoing: { id: number; state: string };
}

interface OpenFile {
  path: string;
  /** Pieces written so far, by offset. Absent when the file is only being read. */
  written?: Map<number, Buffer>;
}

/** Enough of SFTP to upload, download, rename and remove. An upload is logged as `sftp put PATH` when it is closed. */
export function serveSftp(sftp: SFTPWrapper, files: FileStore, home: string, session: Session): void {
  const handles: OpenFile[] = [];
  const locate = (path: string): string => posix.resolve(home, path);

  function opened(handle: Buffer): OpenFile {
    const file = handles[Number(handle.toString())];
    if (!file) throw new FileError('Bad file descriptor');
    return file;
  }

  function attributes(path: string): Attributes {
    const directory = files.kind(path) === 'directory';
    const size = directory ? 256 : files.read(path).length;
    return { mode: directory ? 0o40755 : 0o100644, size, uid: 0, gid: 0, atime: 0, mtime: 0 };
  }

  /** Runs a request that sends its own reply, and replies for it when it fails. */
  async function answer(id: number, reply: () => unknown): Promise<void> {
    try {
      await reply();
    } catch (error) {
      if (error instanceof Disconnected) return;
      const { message } = error as Error;
      sftp.status(id, message === NO_SUCH_FILE ? STATUS_CODE.NO_SUCH_FILE : STATUS_CODE.FAILURE, message);
    }
  }

  const confirm = (id: number, action: () => unknown): Promise<void> =>
    answer(id, async () => {
      await action();
      sftp.status(id, STATUS_CODE.OK);
    });
  const change = (id: number, command: string, action: () => void): Promise<void> =>
    confirm(id, () => session.dispatch(`sftp ${command}`, true, action));
  const stat = (id: number, path: string): Promise<void> => answer(id, () => sftp.attrs(id, attributes(locate(path))));

  // An upload that is cut off leaves what had arrived.
  session.untilClosed().catch(() => {
    for (const { path, written } of handles) {
      try {
        if (written && files.kind(path) === 'file' && files.read(path).length === 0)
          files.write(path, assemble(written));
      } catch (error) {
        if (!(error instanceof FileError)) throw error;
      }
    }
  });
  sftp.on('error', () => sftp.end());
  sftp.on('end', () => {
    // OpenSSH's scp fails without an exit status, which ssh2 has no public way to give for a subsystem.
    const { _protocol, outgoing } = sftp as unknown as SftpInternals;
    if (outgoing.state === 'open') _protocol.exitStatus(outgoing.id, 0);
    sftp.end();
  });
  sftp.on('STAT', stat);
  sftp.on('LSTAT', stat);
  sftp.on('FSTAT', (id, handle) => answer(id, () => sftp.attrs(id, attributes(opened(handle).path))));
  sftp.on('SETSTAT', (id, path) => confirm(id, () => attributes(locate(path))));
  sftp.on('FSETSTAT', (id, handle) => confirm(id, () => opened(handle)));
  sftp.on('REALPATH', (id, path) => {
    sftp.name(id, [{ filename: locate(path), longname: locate(path), attrs: attributes('/') }]);
  });
  sftp.on('OPEN', (id, name, flags) =>
    answer(id, () => {
      const path = locate(name);
      const writing = (flags & OPEN_MODE.WRITE) !== 0;
      if (writing) files.write(path, Buffer.alloc(0));
      else files.read(path);
      sftp.handle(id, Buffer.from(String(handles.push({ path, written: writing ? new Map() : undefined }) - 1)));
    }),
  );
  sftp.on('READ', (id, handle, offset, length) =>
    answer(id, () => {
      const data = files.read(opened(handle).path).subarray(offset, offset + length);
      if (data.length > 0) sftp.data(id, data);
      else sftp.status(id, STATUS_CODE.EOF);
    }),
  );
  sftp.on('WRITE', (id, handle, offset, data) =>
    confirm(id, () => opened(handle).written?.set(offset, Buffer.from(data))),
  );
  sftp.on('CLOSE', (id, handle) =>
    confirm(id, async () => {
      const { path, written } = opened(handle);
      opened(handle).written = undefined;
      if (written) await session.dispatch(`sftp put ${path}`, true, () => files.write(path, assemble(written)));
    }),
  );
  sftp.on('MKDIR', (id, path) => change(id, `mkdir ${path}`, () => files.makeDirectory(locate(path))));
  sftp.on('REMOVE', (id, path) => change(id, `rm ${path}`, () => files.remove(locate(path))));
  sftp.on('RENAME', (id, from, to) =>
    change(id, `rename ${from} ${to}`, () => {
      if (files.kind(locate(to))) throw new FileError('File exists');
      files.write(locate(to), files.read(locate(from)));
      files.remove(locate(from));
    }),
  );
}

function assemble(pieces: Map<number, Buffer>): Buffer {
  const whole = Buffer.alloc([...pieces].reduce((size, [offset, data]) => Math.max(size, offset + data.length), 0));
  for (const [offset, data] of pieces) data.copy(whole, offset);
  return whole;
}
