import { describe, expect, test } from 'vitest';
import { connect, eventually, exec, openLab, reaches, start } from './client';

const NOTES = `test -f .notes || { echo one | tee .notes; } && echo two | tee -a .notes; mv .notes .kept
  echo "$(tail -n 1 .kept) $(head -c 2 .kept) $(tail -c 2 .kept) $(grep -c -v -F one .kept)"
  ls -l .kept | grep -q ' 8 ' && rm -f .kept .none; cat .kept || exit 7`;

describe.each(['ivm', 'os'])('files in the home directory, on %s', (kind) => {
  const open = async () => {
    const opened = await openLab({ osBays: kind === 'os' ? [1] : [] });
    const files = kind === 'os' ? opened.blade.guestFiles() : opened.blade.files;
    return { ...opened, files, client: await connect(opened[kind]) };
  };

  test('their tools are not logged or struck, and an exec of them pays the latency once', async () => {
    const { lab, client } = await open();
    let paid = 0;
    lab.latencyMs = () => ++paid;
    lab.inject({ kind: 'fail' });
    expect(await exec(client, NOTES)).toMatchObject({ stdout: 'one\ntwo\ntwo on o 1\n', status: 7 });
    expect([paid, lab.commands]).toEqual([1, []]);
    await exec(client, 'echo a | tee f; rm -f /tmp/image');
    expect(paid).toBe(2);
    expect(lab.commands).toMatchObject([{ command: 'rm -f /tmp/image', changes: true }]);
  });

  test('appends from two connections are all kept, through a power-off too', async () => {
    const { blade, client, ...endpoints } = await open();
    const clients = [client, await connect(endpoints[kind])];
    await Promise.all(clients.map((each) => exec(each, 'for n in 1 2 3; do echo $n | tee -a f; done')));
    blade.powerOff();
    expect(await blade.run('sort f')).toBe('1\n1\n2\n2\n3\n3\n');
  });

  test('a full home tears a line, and a read-only one takes nothing', async () => {
    const { files, client } = await open();
    files.freeBytes = 6;
    expect(await exec(client, 'echo one | tee f; echo two | tee -a f')).toMatchObject({ status: 1 });
    files.readOnly = true;
    const { stdout } = await exec(client, 'x=$(echo a | tee f) || rm -f f || cat f');
    expect(stdout).toBe('one\ntw');
  });
});

test("padmin's echo reads backslashes", async () => {
  const { blade } = await openLab();
  expect(await blade.run(String.raw`echo 'a\\b\n\"\0101\c gone'`)).toBe('a\\b\n\\"A');
});

test.each([
  [{}, '', 'Linux ppc64'],
  [{}, '-b of', 'AA00E1A8'],
  [{}, '-b sms', 'AA00E1A9'],
  [{ bootsTo: 'Open Firmware' }, '', 'AA060011'],
  [{ bootsTo: 'Error' }, '', 'B2001150'],
  [{ refcode: '0555' }, '', '0555'],
])('a partition with %o that is started with "%s" shows %s', async (fields, flags, code) => {
  const { blade } = await openLab({ partitions: 1, timings: { startMs: 1 } });
  Object.assign(blade.partition('lpar1'), fields, { state: 'Not Activated' });
  await blade.run(`chsysstate -r lpar -o on -n lpar1 ${flags}`);
  await eventually(() => blade.events.at(-1).event === 'started');
  expect(await blade.run('lsrefcode -r lpar --filter lpar_ids=2 -F refcode')).toBe(`${code}\n`);
});

test('RMC can come late, and an orderly shutdown can be slow', async () => {
  const { blade } = await openLab({ partitions: 1, timings: { rmcMs: 300 } });
  const partition = Object.assign(blade.partition('lpar1'), { shutdownMs: 60_000, state: 'Not Activated' });
  const rmc = () => blade.run('lssyscfg -r lpar --filter lpar_ids=2 -F rmc_state');
  const stop = 'chsysstate -r lpar -n lpar1 -o osshutdown';
  await start(blade, 'lpar1');
  expect(await rmc()).toBe('inactive\n');
  await expect(blade.run(stop)).rejects.toThrow(/no active RMC/);
  await eventually(async () => (await rmc()) === 'active\n');
  await blade.run(stop);
  await blade.clock.sleep(2 * blade.timings.stopMs);
  expect(partition.state).toBe('Shutting Down');
  await blade.run('chsysstate -r lpar -n lpar1 -o shutdown --immed');
  await reaches(blade, 'lpar1', 'Not Activated');
});

test.each([false, true])('an exec that loses its connection runs on only if it outlives it: %s', async (outlives) => {
  const { lab, blade, ivm } = await openLab({ partitions: 1, timings: { copyMs: 1 } });
  lab.outlivesConnection = outlives;
  await blade.run('ioscli mkrep -sp data -size 1G; ioscli mkvdev -fbo -vadapter vhost0');
  lab.inject({ kind: 'drop', when: 'during', command: 'mkvopt' });
  const { status } = await exec(await connect(ivm), 'ioscli mkvopt -name cd -file install.iso; ioscli ioslevel');
  await eventually(() => blade.media.length > 0);
  await blade.clock.sleep(20);
  expect([status, lab.commands.length]).toEqual([undefined, outlives ? 2 : 1]);
  expect(await blade.run('ioscli lsrep -field name -fmt :; ioscli loadopt -disk cd -vtd vtopt0')).toBe('cd\n');
  expect(blade.harms).toMatchObject(outlives ? [] : [{ kind: 'partial-image-loaded', diskName: 'cd' }]);
});

test("one connection's commands run while another's wait", async () => {
  const { lab, ivm } = await openLab();
  const [first, second] = [await connect(ivm), await connect(ivm)];
  lab.intercept(({ command }) => command === 'ioscli lsvg' && exec(second, 'ioscli mksp data hdisk1'));
  expect((await exec(first, 'ioscli ioslevel; ioscli lsvg')).stdout).toMatch(/\nrootvg\ndata\n$/);
});
