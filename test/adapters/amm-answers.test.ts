import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { createAmm } from '../../src/adapters/amm';
import { parseFlags, parseInfo } from '../../src/adapters/amm/answers';
import { answerOf } from '../../src/adapters/amm/cli';
import { BLADE_TOPICS, ENCLOSURE_TOPICS } from '../../src/model/enclosure';
import { DeviceError, UserError } from '../../src/model/errors';
import { capture, lacksShared } from '../support/needs';
import { damaged } from './ssh-damage';
import { failure, scripted } from './ssh-server';

const SEEDED = { seed: 4, numRuns: 300 };
const answering = (text) => createAmm(scripted(() => text));
const powerOn = (amm) => amm.execute({ action: 'blade.power-on', bay: 1 }, {}, () => {});

describe.skipIf(lacksShared())('real output', () => {
  const real = (name) => capture('amm', `${name}.txt`);

  it('an OK counts after an echo, a banner or before a prompt', async () => {
    for (const name of ['02-amm-env-target', '04-amm-exec-set-ok']) {
      expect(answerOf(real('01-amm-login-banner') + real(name))).toBe('OK');
      await expect(powerOn(answering(real(name)))).resolves.toBeUndefined();
    }
  });

  it("a sister product's manual gives a power state and two OKs, after an echo with typographic dashes", async () => {
    expect(await answering(real('40-jcs-power-state')).readBlade(3, ['power'])).toEqual({ power: 'running' });
    await expect(powerOn(answering(real('41-jcs-power-on-switch')))).resolves.toBeUndefined();
    const restart = { action: 'module.restart', bay: 1, level: 'BPET68N' };
    await expect(answering(real('42-jcs-reset-switch')).execute(restart, {}, () => {})).resolves.toBeUndefined();
  });

  it('a refusal is quoted whole, though the status is 0', async () => {
    const text = real('08-amm-error-wrong-target');
    for (const error of [await failure(powerOn(answering(text))), await failure(answering(text).read(['identity']))]) {
      expect(error.kind).toBe('rejected');
      for (const line of text.trim().split('\r\n')) expect(error.message).toContain(line);
    }
  });

  it("info gives the chassis's type, and a line with no colon is no heading", async () => {
    const text = real('12-cmm-exec-info-chassis');
    expect((await answering(text).read(['identity'])).identity.model).toBe('789392X');
    const { fields, sections } = parseInfo(answerOf(text));
    expect([fields.get('Blade bays'), fields.has('Product Name'), sections.size]).toEqual(['14', true, 0]);
  });

  it('settings are read by flag', () => {
    const flags = parseFlags(answerOf(real('13-cmm-exec-accseccfg')));
    expect([flags.get('-pe'), flags.get('-am')]).toEqual(['90', 'local']);
  });

  it("another command's answer is never taken for a topic", async () => {
    const amm = answering(real('03-amm-exec-users'));
    for (const topic of BLADE_TOPICS.filter((name) => name !== 'serialOverLan')) {
      expect((await failure(amm.readBlade(1, [topic]))).kind).toBe('not-understood');
    }
    expect((await amm.readBlade(1, ['serialOverLan'])).serialOverLan.obstacle).toContain('does not understand');
    for (const topic of ENCLOSURE_TOPICS) expect((await failure(amm.read([topic]))).kind).toBe('not-understood');
  });
});

const ANSWERS = {
  list: 'system\n\tmm[1]  standby\n\tmm[2]  primary\n\tblade[12]  a b\n\tswitch[1]\n\tmt',
  info: 'Mach type/model: 884451X\nMach serial number: Not Available\nBoot ROM\n\tBuild ID: BRBR67D\nAMM firmware\n\tBuild ID: BPET5BA',
  power: 'Off',
  bootseq: 'nw\nusb\nhd0\nnodev',
  identify: '-s off',
  sol: '-c 3\n-status enabled',
  mt: '-b 12',
  ifconfig: '-i 192.0.2.1\n-ep enabled',
};
const chassisWith = (answers) => createAmm(scripted((line) => `\nsystem> ${line}\n${answers[line.split(' ')[0]]}\n`));
const readAll = async (amm) => [await amm.read(ENCLOSURE_TOPICS), await amm.readBlade(12, BLADE_TOPICS)];

it('reads every topic in the words of the model', async () => {
  const identity = { model: '884451X' };
  expect(await readAll(chassisWith(ANSWERS))).toEqual([
    {
      identity,
      blades: [{ bay: 12, name: 'a b' }],
      modules: [
        { bay: 1, primary: false, level: 'BPET5BA' },
        { bay: 2, primary: true, level: 'BPET5BA' },
      ],
      serialOverLan: true,
      mediaTray: 12,
      ioModules: [{ bay: 1, address: '192.0.2.1', externalPorts: true }],
    },
    {
      identity,
      power: 'stopped',
      bootOrder: ['network', 'usb', 'disk0'],
      name: 'a b',
      identify: false,
      serialOverLan: { value: true },
    },
  ]);
});

it('asks a standby module that refuses info for its level, and never leaves it out', async () => {
  const modulesWith = (update) =>
    createAmm(
      scripted((line) => {
        if (line === 'info -T system:mm[1]') return 'Command cannot be issued to this target.';
        return { ...ANSWERS, update }[line.split(' ')[0]];
      }),
    ).read(['modules']);
  expect((await modulesWith('Build ID: BPET48D')).modules).toMatchObject([{ level: 'BPET48D' }, { level: 'BPET5BA' }]);
  for (const answer of ['Build ID: BPET48D\nBuild ID: BPET5BA', 'Command cannot be issued to this target.']) {
    expect((await modulesWith(answer)).modules).toEqual([
      { bay: 1, primary: false, obstacle: expect.stringContaining(answer.split('\n')[0]) },
      { bay: 2, primary: true, level: 'BPET5BA' },
    ]);
  }
});

describe('a line of the listing that is not understood', () => {
  const withLine = (line) => chassisWith({ ...ANSWERS, list: `${ANSWERS.list}\n${line}` });

  it.each(['\tblade[3-4]  wide', 'blade[3]  no indent', '\tblade[15]', '\tdiscovering blade 3', '\tblade', '?'])(
    'is kept, and hides no other: %j',
    async (line) => {
      const amm = withLine(line);
      expect(await amm.read(['blades'])).toEqual({ blades: [{ bay: 12, name: 'a b' }], oddLines: [line.trim()] });
      expect(await amm.readBlade(12, ['name'])).toEqual({ name: 'a b', oddLines: [line.trim()] });
      const { kind, message } = await failure(amm.readBlade(3, ['name']));
      expect([kind, message.includes(line.trim()), /empty/.test(message)]).toEqual(['not-understood', true, false]);
    },
  );

  it('is what both lines are, when two claim one bay or the primary role', async () => {
    expect(await withLine('\tblade[12]  c').read(['blades'])).toMatchObject({ blades: [], oddLines: { length: 2 } });
    const amm = chassisWith({ ...ANSWERS, list: ANSWERS.list.replace('standby', 'primary') });
    expect(await amm.read(['blades'])).toMatchObject({ blades: [{ bay: 12 }], oddLines: { length: 2 } });
    for (const topic of ['modules', 'serialOverLan'])
      expect((await failure(amm.read([topic]))).kind).toBe('not-understood');
  });

  it.each([
    [ANSWERS.info, [1, 2]],
    ['The target bay is empty.', [2]],
  ])("may be the standby's, so its bay is asked (%#)", async (info, bays) => {
    const answers = { ...ANSWERS, list: ANSWERS.list.replace('mm[1]', 'mm(1)') };
    const amm = createAmm(scripted((line) => (line === 'info -T system:mm[1]' ? info : answers[line.split(' ')[0]])));
    expect((await amm.read(['modules'])).modules.map(({ bay }) => bay)).toEqual(bays);
  });
});

it.each([
  ['-i 192.0.2.1\n-ep ???', { address: '192.0.2.1' }],
  ['Discovering', {}],
  ['User does not have the authority to issue this command.', {}],
])(
  'an I/O module that answers %j is kept with its words, and with what was understood',
  async (ifconfig, understood) => {
    expect((await chassisWith({ ...ANSWERS, ifconfig }).read(['ioModules'])).ioModules).toEqual([
      { bay: 1, ...understood, obstacle: expect.stringContaining(ifconfig.split('\n').at(-1)) },
    ]);
  },
);

it('a damaged answer gives a device error, and never turns a state around or empties a bay', async () => {
  const broken = fc
    .constantFrom(...Object.keys(ANSWERS))
    .chain((verb) => damaged(ANSWERS[verb]).map((text) => ({ [verb]: text })));
  await fc.assert(
    fc.asyncProperty(broken, async (answer) => {
      const outcome = await readAll(chassisWith({ ...ANSWERS, ...answer })).catch((error) => error);
      if (outcome instanceof DeviceError) return;
      const [chassis, blade] = outcome;
      expect(blade).toMatchObject({ identity: expect.any(Object), power: 'stopped', identify: false });
      expect(blade.identity).not.toBeNull();
      expect(chassis.serialOverLan).toBe(true);
      expect(chassis.modules.filter(({ primary }) => primary)).toHaveLength(1);
    }),
    { ...SEEDED, numRuns: 1000 },
  );
});

it('a name is refused or is sent as exactly one value', async () => {
  const names = fc.oneof(fc.string({ unit: fc.constantFrom(...'ab -"\\;#\r<') }), fc.string({ unit: 'binary' }));
  await fc.assert(
    fc.asyncProperty(names, async (name) => {
      const sent = [];
      const amm = createAmm(scripted((line) => sent.push(line) && 'OK'));
      const error = await amm.execute({ action: 'blade.rename', bay: 1, name }, {}, () => {}).catch((error) => error);
      if (error) return void expect([error instanceof UserError, sent]).toEqual([true, []]);
      const [, quoted, bare] = /^config -name (?:"([^"\\;\r]+)"|([^-"\s][^"\s\\;]*)) -T system:blade\[1\]$/.exec(
        sent[0],
      );
      expect(quoted ?? bare).toBe(name);
    }),
    SEEDED,
  );
});

it.each([
  ['User does not have the authority to issue this command.', 'access'],
  ['Not enough power', 'rejected'],
  ['NOT OK', 'rejected'],
  ['', 'not-understood'],
])('a change that is answered "%s" fails as %s', async (text, kind) => {
  expect((await failure(powerOn(answering(text)))).kind).toBe(kind);
});

it.each([
  ['10%\r55%\r', 'not-understood'],
  ['TFTP file upload successful.\nStarting flash.\n55%', 'not-understood'],
  ['OK\n55%', 'not-understood'],
  ['Upload successful.\nUpdate failed.', 'rejected'],
  ['Upload successful.\n100%\nOK', 'done'],
])('a flash waits as long as a restart, and is done only on a closing OK: %j is %s', async (answer, kind) => {
  const options = [];
  const amm = createAmm(scripted((_line, given) => options.push(given) && answer));
  const flash = { action: 'module.flash', bay: 1, server: 'tftp.example.net', file: 'a.pkt', level: 'BPET68N' };
  const outcome = await amm.execute(flash, {}, () => {}).catch((error) => error);
  expect(outcome?.kind ?? 'done').toBe(kind);
  expect(options).toEqual([{ changes: true, timeoutSeconds: 3 }]);
});
