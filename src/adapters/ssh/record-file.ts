import type { HeldLease, RecordFile } from '../../model/devices';
import { type Entry, lineAround, type MachineRecord, marksOf, parseRecord } from '../../model/record';
import type { BatchResult } from './batch';
import { excerpt } from './errors';
import { shellWord } from './quote';

// The record as a file, kept with what a restricted ksh allows: no redirection to a file, and few programs.

/** Every time in the record is the device's own, so no two clocks are ever compared. */
const TIME = 'date -u +%Y-%m-%dT%H:%M:%SZ';

const fileOf = (serial: string): string => `lparform-${serial.replace(/[^A-Za-z0-9]/g, '_')}.jsonl`;

export const recordReads = (serial: string): readonly [string, string] => [`cat ${fileOf(serial)}`, TIME];

/** A file that cannot be read is taken to be absent: it cannot be written either, and the apply says so. */
export function recordFrom(
  serial: string,
  file: BatchResult | undefined,
  time: BatchResult | undefined,
): MachineRecord {
  return parseRecord(fileOf(serial), file?.status === 0 ? file.output : '', time?.output ?? '');
}

/** A command that runs `then` while the run has the lease, and `otherwise` once it has not. */
export function whileHeld({ serial, run }: HeldLease, then: string, otherwise: string): string {
  const { claimed, ended } = marksOf(run);
  const cases = `*${shellWord(ended)}*) ${otherwise};; *${shellWord(claimed)}*) ${then};; *) ${otherwise};;`;
  return `case "$(cat ${fileOf(serial)} 2>&1)" in ${cases} esac`;
}

/** How commands reach the shell that keeps the file. */
export interface RecordShell {
  run(commands: readonly string[]): Promise<BatchResult[]>;
  aside(command: string): void;
}

export function recordFile(shell: RecordShell, serial: string): RecordFile {
  const file = fileOf(serial);
  const guarded = (command: string, run: string | undefined): string =>
    run === undefined ? command : whileHeld({ serial, run }, command, 'true');

  // The empty line ends any that an earlier write left torn.
  function appending(entries: readonly Entry[]): string {
    const lines = entries.map((entry) => `echo ${lineAround(entry).map(shellWord).join('"$at"')}`);
    return `at=$(${TIME}); { echo; ${lines.join('; ')}; } | tee -a ${file}`;
  }

  async function write(command: string): Promise<{ record: MachineRecord; refusal?: string }> {
    const [written, ...read] = await shell.run([`{ ${command}; }`, ...recordReads(serial)]);
    const complaint = written?.output.split('\n').filter((line) => !line.startsWith('{')) ?? [];
    const record = recordFrom(serial, read[0], read[1]);
    return written?.status === 0 ? { record } : { record, refusal: excerpt(complaint.join('\n').trim(), 200) };
  }

  return {
    async read(): Promise<MachineRecord> {
      const [text, time] = await shell.run(recordReads(serial));
      return recordFrom(serial, text, time);
    },
    append: (entries, holder) => write(guarded(appending(entries), holder)),
    appendAside: (entry, holder) => shell.aside(guarded(appending([entry]), holder)),
    async replace(lines, holder): Promise<MachineRecord> {
      const echoes = lines.map((line) => `echo ${shellWord(line)};`).join(' ');
      return (await write(guarded(echoes ? `{ ${echoes} } | tee ${file}` : `rm -f ${file}`, holder))).record;
    },
  };
}
