import { describe, expect, it } from 'vitest';
import { codes, hazards, ids } from '../../support/rig';
import { useRig } from '../../support/use-rig';

const [OLD, NEW] = ['BPET66H', 'BPET68N'];
const IMAGE = 'tftp://192.0.2.9/CNETCMUS.pkt';
const levels = ({ modules }) => modules.map(({ level }) => level);

async function setUp(options = {}, settings = {}) {
  const rig = await useRig({ blades: 2, timings: { rebootMs: 50 }, ...options });
  const chassis = Object.assign(rig.lab.chassis[0], { standbyRefuses: true }, settings);
  const onLevel = (level, image) => rig.chassis({ firmware: { level, image }, allow: ['outage', 'downgrade'] });
  return { rig, chassis, onLevel };
}

describe('two management modules', () => {
  it('only the primary is flashed and restarted, and the step lasts until the standby has its level', async () => {
    const { rig, chassis, onLevel } = await setUp({}, { primaryBay: 2, standbyCopyMs: 400 });
    // A standby that is being flashed may answer anything, or not be listed.
    let listings = 0;
    chassis.reword = (answer, command) => {
      if (chassis.restarts === 0 || chassis.modules[0].level === NEW) return answer;
      if (command.startsWith('list') && ++listings % 2) return answer.replace(/.*standby\n/, '');
      return command === 'info -T system:mm[1]' ? 'Flashing\n' : answer;
    };
    await rig.converge(onLevel(NEW, IMAGE));
    expect(rig.changes()).toEqual(['update -i 192.0.2.9 -l CNETCMUS.pkt -v -T system:mm[2]', 'reset -T system:mm[2]']);
    expect(levels(chassis)).toEqual([NEW, NEW]);
  });

  it('a copy that fails is a failure, and the next plan restarts the primary with no image', async () => {
    const { rig, chassis, onLevel } = await setUp({ timeouts: { restart_seconds: 1 } }, { standbyCopyMs: Infinity });
    const { failed } = await rig.apply(onLevel(NEW, IMAGE));
    expect(failed.map(({ step }) => step.summary)).toEqual([expect.stringContaining('standby in bay 2')]);
    chassis.standbyCopyMs = 0;
    Object.assign(rig.timeouts, { restart_seconds: 10 });
    const plan = await rig.converge(onLevel(NEW));
    expect([ids(plan), hazards(plan), levels(chassis)]).toEqual([
      ['module.restart:module 1'],
      ['outage:firmware'],
      [NEW, NEW],
    ]);
  });

  it('a standby that is ahead goes down, and the plan says so', async () => {
    const { rig, chassis, onLevel } = await setUp();
    chassis.modules[1].level = NEW;
    expect(hazards(await rig.converge(onLevel(OLD)))).toEqual(['outage:firmware', 'downgrade:firmware']);
    expect(levels(chassis)).toEqual([OLD, OLD]);
  });

  it('a restart for the standby never starts another level that waits on the primary', async () => {
    const { rig, chassis, onLevel } = await setUp();
    Object.assign(chassis.modules[0], { level: NEW, pendingLevel: 'BPET69A' });
    expect(codes(await rig.refused(onLevel(NEW)))).toEqual(['firmware-image']);
    await rig.converge(onLevel(NEW, IMAGE));
    expect(levels(chassis)).toEqual([NEW, NEW]);
  });

  it('a module that has become the standby since the flash is not restarted', async () => {
    const { rig, chassis, onLevel } = await setUp();
    const stop = rig.lab.watch(({ command }) => {
      if (!chassis.modules[0].pendingLevel || !command) return;
      chassis.primaryBay = 2;
      stop();
    });
    const { failed } = await rig.apply(onLevel(NEW, IMAGE));
    expect(failed[0].error).toContain('no longer the primary');
    await rig.converge(onLevel(NEW, IMAGE));
    expect(levels(chassis)).toEqual([NEW, NEW]);
  });
});

describe('what a management module says and is not understood', () => {
  const ODD = {
    'a blade': (answer) => answer.replace('\tblade[2]', '\tblade<2> ???'),
    'a switch': (answer) => answer.replace('\tswitch[2]', '\tswitch<2> ???'),
    'its settings': (answer, command) => (command === 'ifconfig -T system:switch[2]' ? '???\n' : answer),
    'its ports': (answer, command) => (command.endsWith('switch[2]') ? answer.replace(/-ep \w+/, '-ep ???') : answer),
    'the standby': (answer, command) => (command === 'info -T system:mm[2]' ? '???\n' : answer),
  };
  const address = { address: '192.0.2.31' };

  it('is a warning that quotes it, where nothing declared rests on it', async () => {
    const { rig, chassis } = await setUp();
    for (const [odd, target] of [
      ['a blade', rig.chassis({ media_tray: 1, serial_over_lan: false, firmware: { level: OLD } })],
      ['a blade', rig.system({ blade: { name: 'one' } })],
      ['its settings', rig.chassis({ io_modules: { 1: address } })],
      ['its ports', rig.chassis({ io_modules: { 2: address } })],
    ]) {
      chassis.reword = ODD[odd];
      const { warnings, steps } = await rig.converge(target);
      expect([odd, steps.length > 0, warnings]).toMatchObject([
        odd,
        true,
        [{ message: expect.stringContaining('???') }],
      ]);
    }
  });

  it('is an error that quotes it, and no empty bay, where something declared does', async () => {
    const { rig, chassis } = await setUp();
    for (const [odd, target] of [
      ['a blade', rig.chassis({ media_tray: 2 })],
      ['a blade', rig.system({ blade: { name: 'two' } }, 2)],
      ['a switch', rig.chassis({ io_modules: { 2: address } })],
      ['its settings', rig.chassis({ io_modules: { 2: address } })],
      ['its ports', rig.chassis({ io_modules: { 2: { external_ports: true } } })],
      ['the standby', rig.chassis({ firmware: { level: OLD } })],
    ]) {
      chassis.reword = ODD[odd];
      const problem = { code: 'device-error', message: expect.stringContaining('???') };
      expect([odd, await rig.refused(target)]).toMatchObject([odd, [problem]]);
      expect((await rig.plan(target)).findings.map(({ kind }) => kind)).toEqual(['not-checked']);
    }
  });

  it("holds up nothing else of a blade, when it is the blade's Serial over LAN", async () => {
    const { rig, chassis } = await setUp();
    const target = rig.system({ blade: { serial_over_lan: true, identify: true } });
    chassis.reword = (answer, command) => (command.startsWith('sol') ? 'SOL Session: Ready\n' : answer);
    expect((await rig.plan(target)).warnings).toEqual([]);
    chassis.reword = (answer, command) => (command.startsWith('sol') ? '???\n' : answer);
    const { status, warnings } = await rig.apply(target);
    expect([status, rig.blade.identify, warnings]).toMatchObject([
      'unchecked',
      'on',
      [{ message: expect.stringContaining('???') }],
    ]);
  });
});
