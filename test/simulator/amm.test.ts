import { expect, test } from 'vitest';
import { connect, eventually, exec, openLab, openShell } from './client';

test('an exec echoes the command, and exits 0 whatever happened', async () => {
  const { amm } = await openLab();
  expect(await exec(await connect(amm), 'power -state -T blade[9]')).toEqual({
    stdout: '\r\nsystem> power -state -T blade[9]\r\nThe target bay is empty.\r\n',
    stderr: '',
    status: 0,
  });
});

test.each([true, false])('env moves the prompt, but not to an empty bay (terminal: %s)', async (pty) => {
  const { amm } = await openLab();
  const shell = await openShell(await connect(amm), pty);
  expect((await shell.until('system> ')).includes('Hostname:')).toBe(pty);
  shell.type('env -T blade[2]\r');
  expect(await shell.until('> ')).toBe('env -T blade[2]\r\nOK\r\nsystem:blade[2]> ');
  shell.type('env -T system:blade[3]\r\n');
  expect(await shell.until('> ')).toBe('env -T system:blade[3]\r\nThe target bay is empty.\r\nsystem:blade[2]> ');
});

test('OK comes before the power changes, and the VIOS answers later still', async () => {
  const { chassis, blade } = await openLab();
  expect(await chassis.run('power -softoff -T blade[1]')).toBe('OK\n');
  expect(await chassis.run('power -state -T blade[1]')).toBe('On\n');
  await eventually(() => blade.power === 'off');
  await chassis.run('power -on -T blade[1]');
  await eventually(() => blade.power === 'on');
  expect(blade.up).toBe(false);
  await eventually(() => blade.up);
});

test.each([
  ['bootseq nw hd0', 'bootseq', 'blade[1]', 'nw\nhd0\n'],
  ['config -name "web one"', 'config', 'blade[1]', '-name web one\n'],
  ['identify -s on', 'identify', 'blade[1]', '-s on\n'],
  ['sol -status disabled', 'sol', 'blade[1]', 'SOL Session: Not ready'],
  ['sol -status disabled', 'sol', 'mm[1]', '-status disabled'],
  ['mt -b 2', 'mt', 'system', '-b 2\n'],
  [
    'ifconfig -i 192.0.2.9 -em enabled',
    'ifconfig',
    'switch[2]',
    '-i 192.0.2.9\n-g 0.0.0.0\n-s 255.255.255.0\n-em enabled',
  ],
])('%s is read back by %s on %s', async (change, query, target, answer) => {
  const { lab, amm } = await openLab();
  const client = await connect(amm);
  expect((await exec(client, `${change} -T ${target}`)).stdout).toMatch(/\nOK\r\n$/);
  expect((await exec(client, `${query} -T ${target}`)).stdout.replaceAll('\r', '')).toContain(answer);
  expect(lab.commands.map(({ changes }) => changes)).toEqual([true, false]);
});

test.each([
  ['bootseq net -T blade[1]', /Invalid boot device/],
  ['bootseq cd hd0 hd1 hd2 nw -T blade[1]', /Too many/],
  ['config -name sixteen_letters_ -T blade[1]', /15 characters/],
  ['power -on -T blade[15]', /out of range/],
  ['power -on -T mm[p]', /Invalid target path/],
  ['power -on', /cannot be issued/],
  ['Power -on', /not recognized/],
])('%s is refused', async (command, message) => {
  const { chassis } = await openLab();
  expect(await chassis.run(command)).toMatch(message);
});

test('with the primary in bay 2, the module in bay 1 takes no settings', async () => {
  const { chassis } = await openLab();
  chassis.primaryBay = 2;
  expect(await chassis.run('list -l 2')).toMatch(/\tmm\[2\] +primary/);
  expect(await chassis.run('sol -status enabled -T mm[1]')).toMatch(/cannot be issued/);
});

test('flashed modules run their level after one restart, which the blades do not notice', async () => {
  const { chassis, amm, blade } = await openLab();
  for (const bay of [2, 1]) await chassis.run(`update -i 192.0.2.5 -l CNETCMUS.pkt -T mm[${bay}]`);
  expect(await chassis.run('info -T mm[1]')).toMatch(/AMM firmware\n\tBuild ID:\tBPET66H.*pending restart.*BPET68N/s);
  expect((await exec(await connect(amm), 'reset -T mm[1]')).stdout).toContain('OK');
  await eventually(() => chassis.up);
  expect(chassis.modules.map(({ level }) => level)).toEqual(['BPET68N', 'BPET68N']);
  expect(blade.boots).toBe(0);
});

test('a primary that restarts copies its level onto the standby, downwards too', async () => {
  const { chassis } = await openLab();
  Object.assign(chassis, { primaryBay: 2, standbyRefuses: true }).modules[0].level = 'BPET68N';
  expect(await chassis.run('reset -T mm[1]')).toMatch(/cannot be issued/);
  await chassis.run('reset -T mm[2]');
  await eventually(() => chassis.modules.every(({ level }) => level === 'BPET66H'));
});

test('a console has one holder, who falls back to the prompt when it is taken over', async () => {
  const { amm, blade } = await openLab();
  const [first, second] = [await openShell(await connect(amm)), await openShell(await connect(amm))];
  first.type('console -T blade[1]\rroot\r');
  await first.until('login: root');
  second.type('console -T blade[1]\rconsole -o -T blade[1]\r');
  await second.until('SOL session is already active');
  await first.until('system> ');
  first.type('power -state -T blade[1]\r');
  await first.until('On\r\n');
  await second.until('login: ');
  second.type('\x1b(');
  await second.until('system> ');
  expect(blade.console).toMatchObject({ typed: 'root\r\x1b(', holder: undefined });
});

test('five wrong passwords lock the account', async () => {
  const { amm, chassis } = await openLab();
  for (let tries = 0; tries < 5; tries++) await expect(connect({ ...amm, password: 'wrong' })).rejects.toThrow();
  await expect(connect(amm)).rejects.toThrow(/authentication/);
  chassis.login.failures = 0;
  await connect(amm);
});
