import { execFile, execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { findProgram, lacksProgram } from '../support/needs';
import { openLab } from './client';

function run(program, args) {
  return new Promise((resolve) => {
    const child = execFile(findProgram(program), args, (error, stdout, stderr) => {
      resolve({ status: error?.code ?? 0, stdout, stderr });
    });
    child.stdin.end();
  });
}

const sshOptions = (lab) => [
  ...['-F', '/dev/null', '-o', 'StrictHostKeyChecking=yes', '-o', 'PreferredAuthentications=password'],
  ...['-o', `UserKnownHostsFile=${lab.manifest.known_hosts}`],
];

function fence(agent, lab, { host, port, user, password }, extra) {
  const login = ['-x', '-a', host, '-u', String(port), '-l', user, '-p', password, '--power-wait=0'];
  return (...args) => run(agent, [...login, `--ssh-options=${sshOptions(lab).join(' ')}`, ...extra, ...args]);
}

describe.skipIf(lacksProgram('ssh') || lacksProgram('sshpass'))('OpenSSH', () => {
  test('ssh trusts known_hosts, and gets output, errors and the exit status', async () => {
    const { lab, ivm, amm } = await openLab();
    const ssh = ({ host, port, user, password }, command) =>
      run('sshpass', ['-p', password, 'ssh', ...sshOptions(lab), '-p', String(port), `${user}@${host}`, command]);
    expect(await ssh(ivm, 'ioscli lsvg; ioscli lslv absent')).toEqual({
      status: 2,
      stdout: 'rootvg\n',
      stderr: 'Unable to find logical volume "absent".\n',
    });
    expect((await ssh(amm, 'power -state -T blade[1]')).stdout).toMatch(/\nOn\r\n$/);
  });

  test.each([['-s'], ['-O']])('scp %s uploads a file, whose cksum agrees with the real tool', async (protocol) => {
    const { lab, ivm, blade } = await openLab();
    const file = join(lab.dir, 'new.img');
    writeFileSync(file, Buffer.alloc(100_000, Buffer.from([0, 10, 200, 255])));
    const scp = ['scp', protocol, ...sshOptions(lab), '-P', String(ivm.port), file, `${ivm.user}@${ivm.host}:`];
    expect(await run('sshpass', ['-p', ivm.password, ...scp])).toMatchObject({ status: 0 });
    expect(await blade.run('cksum new.img')).toBe(
      execFileSync('cksum', ['new.img'], { cwd: lab.dir, encoding: 'utf8' }),
    );
  });
});

describe.skipIf(lacksProgram('fence_lpar') || lacksProgram('fence_bladecenter'))('the fence agents', () => {
  test('fence_lpar lists, stops and starts a partition', async () => {
    const { lab, ivm, blade } = await openLab({ partitions: 1 });
    const agent = fence('fence_lpar', lab, ivm, ['--hmc-version=ivm', `--managed=${blade.systemName}`]);
    expect((await agent('-o', 'list')).stdout).toContain('lpar1,');
    expect((await agent('-o', 'off', '-n', 'lpar1')).stdout).toContain('Success: Powered OFF');
    expect((await agent('-o', 'status', '-n', 'lpar1')).stdout).toContain('Status: OFF');
    expect((await agent('-o', 'on', '-n', 'lpar1')).stdout).toContain('Success: Powered ON');
    expect(blade.partition('lpar1')).toMatchObject({ stops: 1, starts: 1 });
  });

  test('fence_bladecenter lists, powers off and powers on a blade', async () => {
    const { lab, amm, blade } = await openLab();
    const agent = fence('fence_bladecenter', lab, amm, []);
    expect((await agent('-o', 'list')).stdout).toContain(`1,${blade.name}`);
    expect((await agent('-o', 'off', '-n', '1')).stdout).toContain('Success: Powered OFF');
    expect((await agent('-o', 'status', '-n', '1')).stdout).toContain('Status: OFF');
    expect((await agent('-o', 'on', '-n', '1')).stdout).toContain('Success: Powered ON');
    expect(blade.power).toBe('on');
    expect(lab.rejected).toEqual([]);
  });
});
