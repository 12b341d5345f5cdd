import type { GuestContext } from '../machine/guest-context';
import type { Host } from '../shell/host';

/** What tests see and change through `blade.guest(name)`. */
export interface GuestState {
  hostname: string;
}

export interface Guest {
  state: GuestState;
  /** The system as a user sees it: `root` or `admin`. Asked for at each exec. */
  host(user: string): Host;
}

/** Called once for each partition, or blade with no VIOS, when it is first needed. It lasts across reboots. */
export function createGuest(context: GuestContext): Guest {
  const state: GuestState = { hostname: context.partition?.name ?? context.machine.vios.hostname };
  return {
    state,
    host: (user) => ({
      shell: 'sh',
      restricted: false,
      prompt: user === 'root' ? '# ' : '$ ',
      variables: { HOME: user === 'root' ? '/root' : `/home/${user}`, USER: user },
      files: context.files,
      find: (name) => (name === 'hostname' ? { run: ({ out }) => out(`${state.hostname}\n`) } : undefined),
    }),
  };
}
