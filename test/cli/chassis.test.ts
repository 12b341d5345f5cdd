import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { connectedLab, lparform } from '../support/cli';

const TIMEOUT = { timeout: 60_000 };
/** An import leaves passwords out. */
const withLogins = ({ stdout }, { credentials }) => JSON.stringify({ ...parse(stdout), credentials });
const answering = (start, text) => (answer, command) => (command.startsWith(start) ? text : answer);

test.each([
  ['one line of the listing', (answer) => answer.replace('\tblade[2]', '\tblade<2> ???'), ['rack1-bay1', 'rack1-bay3']],
  ['the whole listing', answering('list', '???\n'), []],
])('a command that may have missed a blade says so and exits with 1: %s', TIMEOUT, async (_, reword, found) => {
  const { lab, save } = await connectedLab({ blades: 3 }, []);
  lab.chassis[0].reword = reword;
  const source = save();
  const [inspected, imported, doctor] = await Promise.all([
    lparform(['inspect', source, '--format', 'json']),
    lparform(['import', source, '--format', 'yaml']),
    lparform(['doctor', source]),
  ]);
  for (const result of [inspected, imported])
    expect(result).toMatchObject({ code: 1, stderr: expect.stringContaining('???') });
  expect(doctor).toMatchObject({ code: 1, stdout: expect.stringContaining('???') });
  expect(Object.keys(JSON.parse(inspected.stdout).systems)).toEqual(found);
  expect(JSON.stringify(JSON.parse(inspected.stdout).chassis.rack1.warnings)).toContain('???');
  expect(Object.keys(parse(imported.stdout).systems ?? {})).toEqual(found);
});

test('every other answer that is left out is quoted, and the rest is imported', TIMEOUT, async () => {
  const { lab, save, spec } = await connectedLab({ blades: 1 }, []);
  const odd = ['mt ', 'ifconfig -T system:switch[2]', 'info -T system:mm[2]', 'bootseq', 'sol -T system:blade'];
  lab.chassis[0].reword = (answer, command) => {
    const index = odd.findIndex((start) => command.startsWith(start));
    return index < 0 ? answer : `odd${index}\n`;
  };
  spec.chassis.rack1.io_modules = { 1: { external_ports: true } };
  const source = save();
  const [inspected, imported, drift] = await Promise.all([
    lparform(['inspect', source]),
    lparform(['import', source, '--format', 'yaml']),
    lparform(['drift', source]),
  ]);
  for (const { code, stderr } of [inspected, imported]) {
    expect([code, [...new Set(stderr.match(/odd\d/g))].sort()]).toEqual([0, odd.map((_, index) => `odd${index}`)]);
  }
  expect(inspected.stdout).toMatch(/Module 2 \(standby\) +not read[\s\S]*I\/O module 2 +not read/);
  expect(drift).toMatchObject({ code: 0, stderr: expect.stringContaining('odd1') });
  expect(Object.keys(parse(imported.stdout).chassis.rack1.io_modules)).toEqual(['1']);
  expect(
    (await lparform(['plan', save('imported.json', withLogins(imported, spec)), '--detailed-exitcode'])).code,
  ).toBe(0);
});

test("a chassis's Serial over LAN is turned on for its declared blades too, and for no other", TIMEOUT, async () => {
  const { lab, save, spec, amm } = await connectedLab({ blades: 3 }, []);
  const devices = [lab.chassis[0], ...lab.chassis[0].blades];
  for (const device of devices) device.serialOverLan = false;
  spec.chassis.rack1.serial_over_lan = true;
  const inBay = (bay, serial_over_lan) => ({ blade: { amm, bay, serial_over_lan } });
  spec.systems = { one: inBay(1), oneAgain: inBay(1), two: inBay(2), twoAgain: inBay(2, false) };
  expect(await lparform(['apply', save(), '--auto-approve'])).toMatchObject({ code: 0 });
  expect(devices.map(({ serialOverLan }) => serialOverLan)).toEqual([true, true, false, false]);

  const imported = await lparform(['import', save(), '--format', 'yaml']);
  const plans = [save(), save('imported.json', withLogins(imported, spec))].map((file) =>
    lparform(['plan', file, '--detailed-exitcode']),
  );
  expect((await Promise.all(plans)).map(({ code }) => code)).toEqual([0, 0]);
});
