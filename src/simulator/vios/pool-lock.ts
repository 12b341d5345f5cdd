import type { Machine, Pool } from '../machine/state';
import { Disconnected } from '../refusal';
import type { Call, Program } from '../shell/host';
import { POLL_MS } from './copying';

const BY_OPERAND =
  'lsvg lslv mklv extendlv rmlv cplv mklvcopy rmlvcopy migratepv syncvg extendvg reducevg chsp mkbdsp rmbdsp mkrep';

/** The names through which a command reaches pools: of pools, volumes or disks. */
function reached(machine: Machine, { name, args }: Call): string[] {
  if (name === 'lssp' && !args.includes('-default')) {
    return args.includes('-sp') ? args : machine.pools.map((pool) => pool.name);
  }
  if (name === 'lspv') return args.includes('-lv') ? args : [];
  if (name.endsWith('mirrorios')) return ['rootvg'];
  if (['lsrep', 'chrep', 'rmrep'].includes(name)) {
    return machine.volumes.filter(({ use }) => use === 'library').map(({ pool }) => pool);
  }
  return BY_OPERAND.split(' ').includes(name) ? args : [];
}

export function lockedPool(machine: Machine, call: Call): Pool | undefined {
  return machine.pools.find((pool) => {
    if (!pool.locked) return false;
    const members = [...machine.volumes, ...machine.physicalVolumes].filter((member) => member.pool === pool.name);
    return [pool, ...members].some(({ name }) => reached(machine, call).includes(name));
  });
}

/** Warns once, and waits with no limit. */
export async function runWhenUnlocked(machine: Machine, call: Call, run: Program): Promise<number> {
  const name = lockedPool(machine, call)?.name;
  call.err(
    `0516-1201 ${call.name}: Warning: Volume group ${name} is locked. This command\n` +
      '        will continue retries until lock is free.  If lock is inadvertent\n' +
      `        and needs to be removed, execute 'chvg -u ${name}'.\n`,
  );
  while (lockedPool(machine, call)) {
    await machine.clock.sleep(POLL_MS);
    if (call.session.hungUp?.()) throw new Disconnected();
  }
  return (await run(call)) ?? 0;
}
