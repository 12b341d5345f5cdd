import { Refusal } from '../../refusal';
import type { Call, Command, Host, Program } from '../../shell/host';
import type { GuestFiles } from '../guest-files';
import type { System } from '../system';

export interface ToolSystem extends System {
  files: GuestFiles;
  hostFor(user: string): Host;
}

export interface Tool extends Omit<Command, 'run' | 'path'> {
  run(call: Call, system: ToolSystem): ReturnType<Program>;
}

/** By path. */
export type Tools = Record<string, Tool>;

export const installIn = (folder: string, tools: Record<string, Tool>): Tools =>
  Object.fromEntries(Object.entries(tools).map(([name, tool]) => [`${folder}/${name}`, tool]));

/** A refusal that the real tool prints on standard output. It is still counted as rejected, with a blank line. */
export function refuseAloud({ out }: Call, message: string, status: number): never {
  out(`${message}\n`);
  throw new Refusal('', status);
}
