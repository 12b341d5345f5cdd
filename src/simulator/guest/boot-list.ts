import type { GuestContext } from '../machine/guest-context';
import { type BootDevice, deviceAt, hardwareOf } from './devices';
import type { GuestState } from './state';

export const BOOT_VARIABLES = new Map([
  ['normal', ['boot-device']],
  ['service', ['diag-device']],
  ['both', ['boot-device', 'diag-device']],
]);

const MODULE_ENTRIES = 4;

export const entriesOf = (list = ''): string[] => list.split(' ').filter(Boolean);

function moduleWord({ kind, number }: BootDevice): string {
  if (kind === 'disk') return `hd${number}`;
  return kind === 'optical' ? 'cd' : 'nw';
}

/** A JS21's management module and its `boot-device` hold one list: a change through either shows in both. */
function shareWithModule(context: GuestContext, state: GuestState): void {
  const { machine } = context;
  const owner = { context, state };
  const wordsOf = (list: string): string[] =>
    entriesOf(list)
      .flatMap((path) => deviceAt(owner, path) ?? [])
      .map(moduleWord)
      .slice(0, MODULE_ENTRIES);
  const pathOf = (word: string): string[] | string =>
    hardwareOf(owner).devices.find((device) => moduleWord(device) === word)?.path ?? [];
  let written = '';
  Object.defineProperty(state.nvram, 'boot-device', {
    enumerable: true,
    configurable: false,
    get: () =>
      wordsOf(written).join() === machine.bootOrder.join() ? written : machine.bootOrder.flatMap(pathOf).join(' '),
    set: (list: string) => {
      written = list;
      machine.bootOrder = wordsOf(list);
    },
  });
}

/** The list as an installer leaves it: the first disk. */
export function installBootList(context: GuestContext, state: GuestState): void {
  const disk = hardwareOf({ context, state }).devices.find(({ kind }) => kind === 'disk');
  state.nvram['boot-device'] = disk?.path ?? '';
  if (!context.partition && context.machine.model === 'js21') shareWithModule(context, state);
}

/** An empty value deletes the variable. */
export function setVariable({ nvram }: GuestState, name: string, value: string): void {
  nvram[name] = value;
  if (value === '') Reflect.deleteProperty(nvram, name);
}
