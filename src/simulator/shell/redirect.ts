import { FileError } from '../files';
import { Input } from '../input';
import { Refusal } from '../refusal';
import type { Streams } from '../session';
import type { Expander } from './expand';
import type { Shell } from './shell';
import { type Redirect, ShellError } from './syntax';

/** A file is written once, when the command ends: a kernel file must see the whole value and no truncation. */
export async function withRedirects(
  redirects: Redirect[],
  shell: Shell,
  outer: Streams,
  expand: Expander,
  run: (streams: Streams) => Promise<number>,
): Promise<number> {
  const { files } = shell.host;
  const streams = { ...outer };
  const written = new Map<string, string>();
  const read = (path: string): string => (path === '/dev/null' ? '' : files.read(path).toString('latin1'));
  let path = '';
  try {
    for (const { descriptor, operator, target } of redirects) {
      const name = await expand.text(target);
      const stream = descriptor === 2 ? 'err' : 'out';
      path = shell.resolve(name);
      if (operator === '<<') streams.stdin = Input.of(name);
      else if (operator === '<') streams.stdin = Input.of(read(path));
      else if (operator === '>&') {
        if (name !== '1' && name !== '2') throw new ShellError(`${name}: bad file unit number`);
        streams[stream] = name === '1' ? streams.out : streams.err;
      } else {
        shell.forbidIfRestricted(name);
        const file = path;
        written.set(file, operator === '>>' && files.kind(file) ? read(file) : '');
        streams[stream] = (text) => written.set(file, written.get(file) + text);
      }
    }
    const status = await run(streams);
    written.delete('/dev/null');
    for (const [file, text] of written) {
      await shell.session.dispatch(`echo ${text.trimEnd()} > ${file}`, true, () => write(shell, file, text));
    }
    return status;
  } catch (error) {
    if (error instanceof Refusal) streams.err(`${error.message}\n`);
    else if (error instanceof FileError) streams.err(`${shell.host.shell}: ${path}: ${error.message}\n`);
    else throw error;
    return 1;
  }
}

function write({ host }: Shell, path: string, text: string): void {
  try {
    host.files.write(path, Buffer.from(text, 'latin1'));
  } catch (error) {
    throw error instanceof FileError ? new Refusal(`${host.shell}: ${path}: ${error.message}`) : error;
  }
}
