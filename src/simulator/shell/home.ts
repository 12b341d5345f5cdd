import type { Shell } from './shell';

const FILE_TOOLS = ['ls', 'mkdir', 'mv', 'rm', 'tee'];

/** Only a relative path counts: images and the kernel's files are named in full. */
export const isHomeFile = (shell: Shell, path: string): boolean =>
  !path.startsWith('/') && /^\/(root|home\/[^/]+)\/./.test(shell.resolve(path));

/** A user's own notes are no business of the device, so a tool that touches nothing else is not a device command. */
export function keepsNotes(shell: Shell, name: string, args: string[]): boolean {
  const paths = args.filter((arg) => !arg.startsWith('-'));
  return FILE_TOOLS.includes(name) && paths.length > 0 && paths.every((path) => isHomeFile(shell, path));
}
