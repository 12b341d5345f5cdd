import { DeviceError } from '../../../model/errors';
import type { Read } from './reads';

export interface Check {
  readonly name: string;
  /** `absent`: the device lacks the tool or the capability, which is no fault in itself. */
  readonly status: 'ok' | 'failed' | 'absent' | 'not tried';
  readonly detail?: string;
}

export interface Examination {
  readonly access: readonly Check[];
  readonly reads: readonly Check[];
}

type Stage = readonly [name: string, sign: RegExp];

/** In the order in which a connection passes them, each with the words of its error. A failure ends the visit. */
const CONNECTING: readonly Stage[] = [
  ['local files', /^(credentials|known_hosts)\b/],
  ['reachability', /^Cannot reach /],
  ['algorithms', /^[^\n]* offers (only weak|no) /],
  ['host key', /^The host key of /],
  ['login', /refused the login|password has expired/],
];
const LICENCE: Stage = ['licence', /licence is not accepted/];
const PRIVILEGES: Stage = ['privileges', /root privileges|a role that allows it|Access to run command is not valid/];
const NOT_UNDERSTOOD = /does not understand/;

interface Device {
  readonly address: string;
  readonly behindJump: boolean;
  readonly licensed: boolean;
  readonly reads: Iterable<Read>;
}

async function tryRead({ name, run, declared }: Read): Promise<{ check: Check; error?: DeviceError }> {
  try {
    const obstacles = await run();
    if (obstacles.length === 0) return { check: { name, status: 'ok' } };
    const detail = obstacles.join('\n');
    const failed = declared || NOT_UNDERSTOOD.test(detail) || PRIVILEGES[1].test(detail);
    return { check: { name, status: failed ? 'failed' : 'absent', detail } };
  } catch (error) {
    if (!(error instanceof DeviceError)) throw error;
    return { check: { name, status: 'failed', detail: error.message }, error };
  }
}

/** The stage of connecting at which an error arose, or -1. */
function stageOf({ address, behindJump }: Device, { kind, message }: DeviceError): number {
  if (kind !== 'access' && kind !== 'unreachable') return -1;
  const stage = CONNECTING.findIndex(([, sign]) => sign.test(message));
  // Whatever stops us at the jump host leaves the device itself out of reach.
  return stage > 1 && behindJump && !message.includes(address) ? 1 : stage;
}

/** Runs every read, so that one failure hides no other, but never connects again after a refusal. */
export async function examine(device: Device): Promise<Examination> {
  const rights = device.licensed ? [LICENCE, PRIVILEGES] : [PRIVILEGES];
  const reads: Check[] = [];
  for (const read of device.reads) {
    const { check, error } = await tryRead(read);
    const stage = error ? stageOf(device, error) : -1;
    if (stage >= 0) {
      const access = [...CONNECTING, ...rights].map(([name], index): Check => {
        if (index === stage) return { ...check, name };
        return { name, status: index < stage ? 'ok' : 'not tried' };
      });
      return { access, reads };
    }
    reads.push(check);
  }

  const verdict = ([name, sign]: Stage): Check => {
    const refused = reads.find(({ detail = '' }) => sign.test(detail));
    if (refused) return { ...refused, name };
    return { name, status: reads.some(({ status }) => status === 'ok') ? 'ok' : 'not tried' };
  };
  return { access: [...CONNECTING.map(([name]): Check => ({ name, status: 'ok' })), ...rights.map(verdict)], reads };
}
