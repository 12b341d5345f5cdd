import { posix } from 'node:path';
import type { GuestContext } from '../machine/guest-context';
import { Refusal } from '../refusal';
import type { Command, Host } from '../shell/host';
import { installBootList } from './boot-list';
import { GuestFiles } from './guest-files';
import { createState, type GuestState } from './state';
import { installedTools } from './tools';
import type { ToolSystem, Tools } from './tools/tool';

export type { GuestState } from './state';

export interface Guest {
  state: GuestState;
  /** The system as a user sees it: `root` or `admin`. Asked for at each exec. */
  host(user: string): Host;
}

const USER_PATH = '/usr/local/bin:/usr/bin:/bin';
const ROOT_PATH = `/usr/local/sbin:/usr/sbin:/sbin:${USER_PATH}`;

/** `/bin` and `/sbin` are links into `/usr`. */
const underUsr = (path: string): string => path.replace(/^\/s?bin(\/|$)/, '/usr$&');

function findTool(tools: Tools, system: ToolSystem, typed: string): Command | undefined {
  const bare = !typed.includes('/');
  const found = Object.entries(tools).find(([path]) =>
    bare ? posix.basename(path) === typed : path === underUsr(typed),
  );
  if (!found) return undefined;
  const [path, tool] = found;
  return {
    ...tool,
    path,
    run: (call) => {
      const folders = (call.variables.get('PATH') ?? USER_PATH).split(':').map(underUsr);
      if (bare && !folders.includes(posix.dirname(path))) throw new Refusal(`sh: ${typed}: not found`, 127);
      return tool.run({ ...call, name: posix.basename(path) }, system);
    },
  };
}

/** Called once for each partition, or blade with no VIOS, when it is first needed. It lasts across reboots. */
export function createGuest(context: GuestContext): Guest {
  const state = createState(context);
  installBootList(context, state);

  function host(user: string): Host {
    const root = user === 'root';
    const tools = installedTools(state);
    const system = { context, state, user, root };
    const files = new GuestFiles(system, Object.keys(tools));
    state.kernel.options ??= { ...state.nvram };
    return {
      shell: 'sh',
      restricted: false,
      prompt: root ? '# ' : '$ ',
      variables: { HOME: root ? '/root' : `/home/${user}`, USER: user, PATH: root ? ROOT_PATH : USER_PATH },
      files,
      find: (name) => findTool(tools, { ...system, files, hostFor: host }, name),
    };
  }

  return { state, host };
}
