import { type Answer, type Query, single } from '../commands/query';

// Each partition that shares memory has a paging device. `lsvg` and `lspv` show it as they do an unmapped disk.

export const LIST_PAGING = 'ioscli lsmap -ams -all -fmt :';
/** Paging device, stream, client, status, redundancy and backing device. Four more fields follow. */
const PAGING_DEVICE = /^\w+:[^:]*:0x[0-9a-f]+:[^:]*:[^:]*:([^:]*)(?::[^:]*){4,}$/i;

/** The names of the logical and physical volumes that page. */
export const parsePaging = (answer: Answer): string[] =>
  answer.lines().map((text) => answer.match(PAGING_DEVICE, text).join('').trim());

/** Early levels refuse `-ams`, so ask only where a partition shares memory. */
export const PAGING_VOLUMES: Query<string[]> = single(LIST_PAGING, parsePaging);
