// A reference code is what a partition shows on its operator panel: how far it has come in starting, or where it failed.

interface Meaning {
  readonly words: string;
  /** `failed`: it will come no further by itself. `starting`: it has no system up, and may yet. */
  readonly stage?: 'failed' | 'starting';
}

const MEANINGS: readonly (readonly [RegExp, Meaning])[] = [
  [/^(Linux .*)?$/, { words: 'it has booted' }],
  [/^0+$/, { words: 'it is not started' }],
  [/^AA060011$/, { words: 'nothing in its boot list boots', stage: 'failed' }],
  [/^AA00E1A9$/, { words: "it waits in its firmware's menus (SMS)", stage: 'failed' }],
  [/^AA00E1A8$/, { words: 'it waits at the Open Firmware prompt', stage: 'failed' }],
  [/^BA\w{6}$/, { words: 'its firmware reports an error', stage: 'starting' }],
  [/^B2\w{6}$/, { words: 'the hypervisor could not start it', stage: 'failed' }],
  [/^No license$/, { words: 'its licence has not been accepted', stage: 'failed' }],
  // AIX shows these for a moment on its way up too.
  [/^0?55[157]$/, { words: 'AIX is held up by a damaged file system or log', stage: 'starting' }],
  [/^0?55[246]$/, { words: 'AIX cannot bring rootvg on line', stage: 'starting' }],
  [/^0?553$/, { words: 'AIX is held up by its inittab, or by a full file system', stage: 'starting' }],
  // A system that writes no code leaves firmware's last one showing, so this says nothing against a running partition.
  [/^CA00\w{4}$/, { words: 'the last that it reported was a checkpoint of its firmware' }],
];

export function meaningOf(code: string | undefined): Meaning | undefined {
  return code === undefined ? undefined : MEANINGS.find(([pattern]) => pattern.test(code))?.[1];
}

/** Whether an operating system runs in a partition, as far as its state and its code can tell. */
export const runsSystem = (state: string | undefined, code: string | undefined): boolean =>
  state === 'running' && meaningOf(code)?.stage === undefined;

/** Why a partition that should run a system does not. */
export function whyNotBooted(name: string, stateText: string, code: string | undefined): string {
  const meaning = meaningOf(code);
  const shown = code ? ` and its reference code is ${JSON.stringify(code)}${meaning ? `: ${meaning.words}` : ''}` : '';
  return `${name} has not booted. Its state is "${stateText}"${shown}.`;
}
