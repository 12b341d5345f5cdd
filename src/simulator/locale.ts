import { Refusal } from './refusal';
import type { Call, Program } from './shell/host';

/** Enough words to break a client that reads English. They are ours: no translated VIOS was captured. */
const GERMAN: Record<string, string> = {
  'No results were found.': 'Es wurden keine Ergebnisse gefunden.',
  'The DVD repository has not been created yet.': 'Das DVD-Repository wurde noch nicht erstellt.',
  'There are no uncommitted updates.': 'Alle Aktualisierungen sind festgeschrieben.',
  'System Firmware level is': 'Stand der Systemfirmware:',
  'NO VIRTUAL TARGET DEVICE FOUND': 'KEINE VIRTUELLE ZIELEINHEIT GEFUNDEN',
  'NO SHARED ETHERNET ADAPTER FOUND': 'KEIN GEMEINSAMER ETHERNET-ADAPTER GEFUNDEN',
  'Shared Ethernet Adapter': 'Gemeinsam genutzter Ethernet-Adapter',
  'Unable to find': 'Nicht gefunden:',
  'No Media': 'Kein Medium',
  'megabyte(s)': 'Megabyte',
  megabytes: 'Megabyte',
  Available: 'Verf\xfcgbar',
  Defined: 'Definiert',
  'value\n': 'Wert\n',
};

export function isForeign({ variables }: Call, category: 'LC_MESSAGES' | 'LC_NUMERIC'): boolean {
  const locale = variables.get('LC_ALL') || variables.get(category) || variables.get('LANG');
  return locale?.startsWith('de') ?? false;
}

const translate = (text: string): string =>
  Object.entries(GERMAN).reduce((sofar, [english, german]) => sofar.replaceAll(english, german), text);

/** Runs a program in the language that its variables ask for. */
export function localised(program: Program, call: Call): ReturnType<Program> {
  if (!isForeign(call, 'LC_MESSAGES')) return program(call);
  const out = (text: string): void => call.out(translate(text));
  const err = (text: string): void => call.err(translate(text));
  const run = async (): Promise<number> => (await program({ ...call, out, err })) ?? 0;
  return run().catch((error: unknown) => {
    throw error instanceof Refusal ? new Refusal(translate(error.message), error.status) : error;
  });
}
