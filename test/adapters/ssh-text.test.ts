import { spawnSync } from 'node:child_process';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { parseOffer } from '../../src/adapters/ssh/algorithms';
import { runBatch } from '../../src/adapters/ssh/batch';
import { Keyring } from '../../src/adapters/ssh/credentials';
import { notUnderstood } from '../../src/adapters/ssh/errors';
import { parseKnownHosts } from '../../src/adapters/ssh/known-hosts';
import { shellLine, shellWord } from '../../src/adapters/ssh/quote';
import { decodeFile } from '../../src/adapters/ssh/text';
import { UserError } from '../../src/model/errors';
import { lacksProgram } from '../support/needs';
import { damaged } from './ssh-damage';
import { failure, HOST_KEY, newKey, scripted } from './ssh-server';

const SEEDED = { seed: 8, numRuns: 500 };

describe.skipIf(lacksProgram('rksh'))('in a real restricted ksh', () => {
  const rksh = (line) => spawnSync('rksh', ['-c', line], { encoding: 'utf8', env: { PATH: process.env.PATH } }).stdout;

  it('any name is refused or arrives as exactly one value', () => {
    const syntax = fc.constantFrom(...' \t\n\'"`$\\;&|<>(){}[]*?~#!=,%^-a1é', '$(echo x)', '{a,b}', '{1..3}', '$HOME');
    const anyName = fc.oneof(fc.string({ unit: syntax }), fc.string({ unit: 'binary' }), fc.string());
    const names = fc.sample(anyName, { seed: 8, numRuns: 1500 });
    const hasControl = (name) => /\p{Cc}/u.test(name);
    for (const name of names.filter(hasControl)) expect(() => shellWord(name)).toThrow(UserError);
    const sendable = names.filter((name) => !hasControl(name));
    expect(rksh(shellLine(['printf', '<%s>\\n', ...sendable]))).toBe(sendable.map((name) => `<${name}>\n`).join(''));
  });

  it('a batch keeps each output and status apart, between a banner and a farewell', async () => {
    const session = scripted((line) => `Welcome${rksh(line)}Goodbye\n`);
    expect(await runBatch(session, ['echo one', 'printf two', 'false', 'no_such_command'])).toEqual([
      { output: 'one\n', status: 0 },
      { output: 'two', status: 0 },
      { output: '', status: 1 },
      { output: expect.stringContaining('not found'), status: 127 },
    ]);
    expect((await failure(runBatch(session, ['echo one', 'exit']))).kind).toBe('not-understood');
  });
});

it('leaves plain words bare, except one that would set a variable', () => {
  expect(shellLine(['a=b', '-i', 'name=web,id=2', 'a b', ''])).toBe("'a=b' -i name=web,id=2 'a b' ''");
});

it('a batch that is cut short, or loses or gains a marker, is not understood', async () => {
  const cut = fc.nat().map((at) => (lines) => lines.join('').slice(0, at % lines.join('').length));
  const marker = fc.constantFrom(0, 2, 3, 5);
  const lose = marker.map((at) => (lines) => lines.toSpliced(at, 1).join(''));
  const gain = marker.map((at) => (lines) => lines.toSpliced(at, 0, lines[at]).join(''));
  await fc.assert(
    fc.asyncProperty(fc.oneof(cut, lose, gain), fc.string(), async (damage, output) => {
      const session = scripted((line) => {
        const mark = /LPF\w+/.exec(line)[0];
        return damage([`${mark}\n`, output, `${mark} 0\n`, `${mark}\n`, output, `${mark} 12\n`]);
      });
      expect((await failure(runBatch(session, ['a', 'b']))).kind).toBe('not-understood');
    }),
    SEEDED,
  );
});

it("a damaged known_hosts never gives a host another's key", () => {
  const other = newKey();
  const text = `alpha.example.net ${HOST_KEY.public}\n[bravo.example.org]:2222 ${other.public}\n`;
  fc.assert(
    fc.property(damaged(text, /[*,]/), (file) => {
      const keys = parseKnownHosts(decodeFile(Buffer.from(file)))('[bravo.example.org]:2222');
      expect(keys.filter(({ key }) => key.equals(HOST_KEY.blob))).toEqual([]);
    }),
    SEEDED,
  );
  expect(parseKnownHosts(`${'*a'.repeat(5000)}b ${HOST_KEY.public}`)('a'.repeat(250))).toEqual([]);
});

it("a damaged greeting gives lists of the server's algorithms or nothing", () => {
  fc.assert(
    fc.property(fc.uint8Array({ min: 0, max: 3, maxLength: 80, size: 'max' }), (bytes) => {
      const offer = parseOffer(Buffer.concat([Buffer.from('SSH-2.0-x\r\n\0\0\0\0\0\x14'), bytes]));
      expect(offer === undefined || Array.isArray(offer.hmac)).toBe(true);
    }),
    SEEDED,
  );
});

it("an error quotes both ends of a device's words, briefly and with no control characters", () => {
  const { message } = notUnderstood('device:22', 'ls', `\x1b[2Jfirst\x07\x9b${'x'.repeat(1e6)}\u202elast`);
  expect(message).toMatch(/^[ -~]*first[ -~]{1,1300}last$/);
});

it('scrubs a short password only where it is a whole word', () => {
  const keyring = new Keyring({ a: { user: 'a', password: 'an' }, b: { user: 'b', passphrase: 'a.(long)$one' } }, '.');
  expect(keyring.scrub('cannot use an or xa.(long)$onex')).toBe('cannot use [secret] or x[secret]x');
});
