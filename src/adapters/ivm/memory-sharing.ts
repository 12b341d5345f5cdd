import type { MemoryPool } from '../../model/machine';
import { type Actions, change, type DeviceCall } from '../commands/device-call';
import { type Answer, attempt, Query, single, type Topics } from '../commands/query';
import { type Attributes, formatRecord, onlyRow, records } from '../lpar/records';
import { LIST_PAGING, parsePaging } from '../vios';
import { LIST_SYSTEM, parseIdentity } from './system';

const LIST_POOL = 'lshwres -r mempool';

function parsePool(answer: Answer): MemoryPool | null {
  const rows = records(answer);
  if (rows.length === 0) return null;
  const row = onlyRow(answer, rows);
  const sizeMb = row.number('curr_pool_mem');
  if (sizeMb === 0) return null;
  return {
    sizeMb,
    maxSizeMb: row.number('curr_max_pool_mem'),
    ...(row.has('paging_storage_pool') && { pagingPool: row.text('paging_storage_pool') }),
  };
}

export const MEMORY_SHARING_TOPICS: Topics<'memoryPool'> = {
  // A machine that cannot share memory refuses the listing in words that are not known, so it is not asked.
  memoryPool: single<MemoryPool | null>(LIST_SYSTEM, (answer) =>
    parseIdentity(answer).sharesMemory ? single(LIST_POOL, parsePool) : null,
  ),
};

/** A paging device may be spare, with no partition that shares memory. With no memory pool, lsmap may well refuse. */
const PAGING_IN_POOL = new Query([LIST_PAGING, LIST_POOL], (answers) =>
  answers(LIST_PAGING).status !== 0 && attempt(() => parsePool(answers(LIST_POOL))) === null
    ? []
    : parsePaging(answers(LIST_PAGING)),
);

export const PAGING_DEVICES = single<string[]>(LIST_SYSTEM, (answer) =>
  parseIdentity(answer).sharesMemory ? PAGING_IN_POOL : [],
);

function changePool(operation: 'a' | 's' | 'r', attributes?: Attributes): DeviceCall[] {
  const values = attributes ? ['-a', formatRecord(attributes)] : [];
  return [change(['chhwres', '-r', 'mempool', '-o', operation, ...values], { unverified: true })];
}

export const MEMORY_SHARING_ACTIONS: Actions<'memory-pool'> = {
  'memory-pool.create': ({ pool }) =>
    changePool('a', { pool_mem: pool.sizeMb, max_pool_mem: pool.maxSizeMb, paging_storage_pool: pool.pagingPool }),
  'memory-pool.resize': ({ sizeMb, maxSizeMb }) => changePool('s', { pool_mem: sizeMb, max_pool_mem: maxSizeMb }),
  'memory-pool.remove': () => changePool('r'),
};
