import { LIST_MEMORY } from './profiles';
import type { Answer, Answers } from './query';
import { someRows } from './records';

// IVM makes a paging volume for each partition that shares memory. `lsvg` shows it as it does an unmapped disk.

const LIST_PAGING = 'ioscli lsmap -ams -all -fmt :';
/** Paging device, stream, client, status, redundancy and backing device. Four more fields follow. */
const PAGING_DEVICE = /^\w+:[^:]*:0x[0-9a-f]+:[^:]*:[^:]*:([^:]*)(?::[^:]*){4,}$/i;

const parseBacking = (answer: Answer): string[] =>
  answer.lines().map((text) => answer.match(PAGING_DEVICE, text).join('').trim());

interface Paging {
  readonly commands: readonly string[];
  volumes(answers: Answers): string[];
}

/** How to find the paging volumes, given the answer to `LIST_MEMORY`. Early levels refuse `-ams`. */
export function pagingOf(answers: Answers): Paging {
  const shares = someRows(answers(LIST_MEMORY)).some((row) => row.has('mem_mode') && row.text('mem_mode') === 'shared');
  if (!shares) return { commands: [], volumes: () => [] };
  return { commands: [LIST_PAGING], volumes: (details) => parseBacking(details(LIST_PAGING)) };
}
