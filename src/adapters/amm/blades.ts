import type { Blade } from '../../model/enclosure';
import { DeviceError } from '../../model/errors';
import type { AmmOperation, OperationOf } from '../../model/operations';
import type { BladeBootDevice } from '../../model/spec/system';
import { parseFlags, parseIdentity, parseSwitch } from './answers';
import { ask, type Change, EMPTY_BAY, obstacleIn, query } from './cli';
import { bladeAt, command, enabled, value } from './command';
import type { Readers } from './reading';

const BOOT_WORDS: Record<BladeBootDevice, string> = {
  network: 'nw',
  optical: 'cd',
  disk0: 'hd0',
  disk1: 'hd1',
  disk2: 'hd2',
  disk3: 'hd3',
};
/** Those that a real client is known to send. */
const SEEN_BOOT_DEVICES: readonly BladeBootDevice[] = ['network', 'optical', 'disk0'];
const OTHER_BOOT_WORDS = ['hd4', 'floppy', 'usb', 'iscsi', 'iscsicrt', 'hyper', 'uefi', 'legacy'];
const NO_DEVICE = 'nodev';

function parseBootOrder(answer: string): string[] | undefined {
  const order: string[] = [];
  for (const word of answer.trim().split(/\s+/)) {
    const device = Object.entries(BOOT_WORDS).find(([, spelling]) => spelling === word)?.[0];
    if (device || OTHER_BOOT_WORDS.includes(word)) order.push(device ?? word);
    else if (word !== NO_DEVICE) return undefined;
  }
  return order;
}

function parsePower(answer: string): Blade['power'] | undefined {
  if (answer.trim() === 'On') return 'running';
  return answer.trim() === 'Off' ? 'stopped' : undefined;
}

function parseLamp(answer: string): boolean | undefined {
  const state = parseFlags(answer).get('-s');
  return state === 'blink' || parseSwitch(state);
}

/** Only the state of the session is known to be shown. One that is usable proves the setting. */
function parseSerialOverLan(answer: string): boolean | undefined {
  const isUsable = /^\s*SOL Session:\s*(Ready|Active)\b/m.test(answer);
  return parseSwitch(parseFlags(answer).get('-status')) ?? (isUsable || undefined);
}

export const BLADE_READERS: Readers<Blade, number> = {
  identity: ({ session }, bay) =>
    query(session, command(bladeAt(bay), 'info'), (answer) => (EMPTY_BAY.test(answer) ? null : parseIdentity(answer))),
  power: ({ session }, bay) => query(session, command(bladeAt(bay), 'power', '-state'), parsePower),
  bootOrder: ({ session }, bay) => query(session, command(bladeAt(bay), 'bootseq'), parseBootOrder),
  identify: ({ session }, bay) => query(session, command(bladeAt(bay), 'identify'), parseLamp),
  serialOverLan: async ({ session }, bay) => {
    const sol = command(bladeAt(bay), 'sol');
    const answer = await ask(session, sol);
    const isOn = parseSerialOverLan(answer);
    return isOn === undefined ? { obstacle: obstacleIn(session, sol, answer) } : { value: isOn };
  },
  // Real clients read names from `list`; nobody has shown what `config` prints for a blade.
  name: async (reading, bay) => {
    const blade = (await reading.targets('blade')).find((target) => target.bay === bay);
    if (blade) return blade.label;
    if (reading.oddLines.length > 0) throw reading.doubt();
    throw new DeviceError('rejected', `${reading.session.address} lists no blade in bay ${bay}: the bay is empty.`);
  },
};

export function bladeChange(operation: OperationOf<AmmOperation, `blade.${string}`>): Change {
  const blade = bladeAt(operation.bay);
  switch (operation.action) {
    case 'blade.power-on':
      return { command: command(blade, 'power', '-on') };
    case 'blade.power-off':
      return { command: command(blade, 'power', operation.method === 'ask' ? '-softoff' : '-off') };
    case 'blade.boot-order':
      return {
        command: command(blade, 'bootseq', ...operation.order.map((device) => BOOT_WORDS[device])),
        unverified: operation.order.some((device) => !SEEN_BOOT_DEVICES.includes(device)),
      };
    case 'blade.rename':
      return {
        command: command(blade, 'config', '-name', value(operation.name)),
        // One manual quotes a value that has spaces, and another never quotes a name.
        unverified: operation.name.includes(' '),
      };
    case 'blade.serial-over-lan':
      return { command: command(blade, 'sol', '-status', enabled(operation.enabled)) };
    case 'blade.identify':
      return { command: command(blade, 'identify', '-s', operation.on ? 'on' : 'off') };
  }
}
