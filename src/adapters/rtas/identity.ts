import type { GuestState } from '../../model/guest';
import { binaryFiles, readBytes, TREE } from './files';
import { type Answers, type Probe, type Reader, tool } from './shell';
import { cells, present, strings } from './values';

type Identity = GuestState['identity'];

const PROPERTIES = binaryFiles(`${TREE}/model`, `${TREE}/system-id`, `${TREE}/ibm,partition-no`);
const AIX = { model: tool('aix', 'uname -M'), system: tool('aix', 'uname -u'), partition: tool('aix', 'uname -L') };

function identityOf(os: Identity['os'], model?: string, systemId?: string, partitionId?: number): Identity {
  // Two digits for the factory come before the serial number.
  const serial = /^IBM,\w{2}(\w{7})$/.exec(systemId ?? '')?.[1];
  return present({ os, serial, model: model?.replace(/^IBM,/, ''), partitionId });
}

function linuxIdentity(answers: Answers): Identity {
  const files = readBytes(answers, PROPERTIES);
  const text = (name: string): string | undefined => strings(name, files.get(`${TREE}/${name}`))?.[0];
  const partition = cells('ibm,partition-no', files.get(`${TREE}/ibm,partition-no`));
  return identityOf('linux', text('model'), text('system-id'), partition?.[0]);
}

function aixIdentity(answers: Answers): Identity {
  const text = (probe: Probe): string | undefined => {
    const { status, output } = answers.of(probe);
    return status === 0 ? output.trim() : undefined;
  };
  // Outside a partition the number is -1.
  const partition = /^(\d{1,5}) /.exec(text(AIX.partition) ?? '')?.[1];
  return identityOf('aix', text(AIX.model), text(AIX.system), partition ? Number(partition) : undefined);
}

export const identity: Reader<Identity> = {
  probes: [PROPERTIES, ...Object.values(AIX)],
  parse: (answers: Answers): Identity => (answers.os === 'aix' ? aixIdentity(answers) : linuxIdentity(answers)),
};
