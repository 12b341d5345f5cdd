import { once } from 'node:events';
import { mkdirSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { describe, expect, it, onTestFinished } from 'vitest';
import { shellLine } from '../../src/adapters/ssh/quote';
import { newKey } from '../adapters/ssh-server';
import { lacksSshd, startSshd, user } from '../adapters/ssh-sshd';
import { findProgram, lacksProgram } from '../support/needs';
import { codes, explain, ids } from '../support/rig';
import { DATA, disk, running, useRig } from '../support/use-rig';
import { runner } from './support';

// A real sshd, restricted ksh and file tools keep the record. The Power commands pass their words on to the lab.

async function behindRksh(tools = ['cat', 'tee', 'rm', 'date']) {
  const rig = await useRig();
  const [sent, hooks] = [[], { failing: undefined, before: undefined }];
  const relay = createServer((socket) =>
    socket.once('data', async (data) => {
      const line = shellLine(data.toString().split('\0').slice(0, -1));
      sent.push(line);
      hooks.before?.(line);
      const { status, stdout, stderr } = hooks.failing?.test(line)
        ? { status: 1, stdout: 'No.\n', stderr: '' }
        : await rig.blade.tryRun(line);
      socket.end(`${status}\n${stdout}${stderr}`);
    }),
  );
  await once(relay.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => relay.close());

  const key = newKey();
  const { spec, dir } = await startSshd(key, ['ForceCommand exec sh "$HOME/login"']);
  const [bin, home] = [join(dir, 'bin'), join(dir, 'padmin')];
  for (const folder of [bin, home]) mkdirSync(folder);
  for (const tool of tools) symlinkSync(findProgram(tool), join(bin, tool));
  const forward = `#!${findProgram('bash')}
exec 3<>/dev/tcp/127.0.0.1/${relay.address().port}
printf '%s\\0' "\${0##*/}" "$@" >&3
read -r status <&3; cat <&3; exit "$status"\n`;
  for (const name of ['ioscli', 'lssyscfg', 'lshwres', 'mksyscfg', 'chsyscfg', 'chsysstate', 'lsrefcode'])
    writeFileSync(join(bin, name), forward, { mode: 0o755 });
  writeFileSync(join(dir, 'login'), `cd ${home}; PATH=${bin} exec ${findProgram('rksh')} -c "$SSH_ORIGINAL_COMMAND"\n`);

  const settings = { credentials: { default: { user, private_key: key.private } } };
  const target = (declared) => rig.system({ ...declared, ivm: spec });
  return { rig, home, sent, hooks, target, start: () => runner(rig, {}, settings) };
}

describe.skipIf(lacksSshd() || lacksProgram('rksh') || lacksProgram('bash'))(
  'in a real restricted ksh behind sshd',
  () => {
    it.each([
      ['with', undefined],
      ['without', ['cat', 'tee', 'rm']],
    ])('two applies grow a disk once, and leave nothing behind, %s a clock', async (_, tools) => {
      const { rig, home, sent, target, start } = await behindRksh(tools);
      const sized = (size) => ({ storage_pools: DATA, virtual_disks: { db: disk(size) } });
      await rig.converge(sized(1));
      const approval = await start().plan(target(sized(11)));
      const outcomes = await Promise.all([start(), start()].map((it) => it.apply(target(sized(11)), approval)));
      expect(outcomes.map(({ status, warnings }) => [status, ...codes(warnings)]).sort()).toEqual([
        ['converged'],
        ['refused'],
      ]);
      expect([sent.filter((line) => line.includes('extendlv')).length, readdirSync(home)]).toEqual([1, []]);
      expect(ids(await start().plan(target(sized(11))))).toEqual([]);
    });

    it('a debt is kept with any name as text, and repaid', async () => {
      const { rig, home, hooks, target, start } = await behindRksh();
      const name = "a'b $(rm x) \\n%0041 é";
      await rig.converge({ partitions: { web: running(256) } });
      rig.blade.partition('web').name = Buffer.from(name).toString('latin1');
      hooks.failing = /chsyscfg|-o on/;
      const failed = await start().apply(target({ allow: ['restart'], partitions: { [name]: { memory_mb: 512 } } }));
      expect(failed.status, explain(failed)).toBe('failed');
      expect(readFileSync(join(home, readdirSync(home)[0]), 'utf8')).toContain('"owes"');
      hooks.failing = undefined;
      expect(ids({ steps: (await start().apply(target({}))).done })).toEqual([`partition.start:${name}`]);
      expect([ids(await start().plan(target({}))), readdirSync(home)]).toEqual([[], []]);
    });

    it('the shell itself refuses a change once the lease has gone', async () => {
      const { home, sent, hooks, target, start } = await behindRksh();
      hooks.before = (line) => line.includes('mksyscfg') && rmSync(join(home, readdirSync(home)[0]));
      const { failed } = await start().apply(target({ partitions: { web: running(256) } }));
      expect([failed[0].error, sent.join()]).toEqual([
        expect.stringContaining('no longer has the lease'),
        expect.not.stringContaining('chsysstate'),
      ]);
    });
  },
);
