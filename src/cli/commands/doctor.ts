import type { Command } from 'commander';
import pLimit from 'p-limit';
import type { CommandRecord } from '../../adapters/ssh/session';
import { UserError } from '../../model/errors';
import { plainLines } from '../../reports/terminal';
import { addSource, type SourceOptions, withSource } from '../open-source';
import { print, tell, writeOutputFile } from '../output';
import { anonymize } from './doctor/anonymize';
import type { Learnt } from './doctor/reads';
import { hasFault, renderReport, renderTranscript } from './doctor/report';
import { runVisit, visitsOf } from './doctor/visits';

interface DoctorOptions extends SourceOptions {
  readonly transcript?: string;
}

async function doctor(path: string, options: DoctorOptions): Promise<void> {
  const records: CommandRecord[] = [];
  const learnt: Learnt = { hosts: [], serials: [], macs: [], keep: [] };
  const onCommand = options.transcript ? (record: CommandRecord): number => records.push(record) : undefined;

  const results = await withSource(path, { ...options, state: false, onCommand }, ({ connector, targets }) => {
    const visits = visitsOf(targets);
    if (visits.length === 0) throw new UserError(`${path} has no connection to try. Add a system or a chassis.`);
    let finished = 0;
    return pLimit(options.concurrency).map(visits, async (visit) => {
      const examination = await runVisit(connector, visit, learnt);
      tell(`Tried ${visit.place} (${++finished} of ${visits.length}).`);
      return { ...visit, ...examination };
    });
  });
  const report = renderReport(results);
  print(plainLines(report));
  if (results.some(hasFault)) process.exitCode = 1;
  if (options.transcript) {
    writeOutputFile(options.transcript, anonymize(renderTranscript(report, records), learnt));
    tell(`The transcript is in ${options.transcript}. Read it before you share it.`);
  }
}

export function define(command: Command): void {
  addSource(command)
    .option('--transcript <file>', 'save commands and outputs, with secrets, addresses and serial numbers replaced')
    .action(doctor);
}
