import { Duplex } from 'node:stream';
import { setImmediate as tick } from 'node:timers/promises';
import { describe, expect, it } from 'vitest';
import { createAmm } from '../../src/adapters/amm';
import { capture, lacksShared } from '../support/needs';
import { failure, scripted } from './ssh-server';

const ESC = '\x1b';
const START = `${ESC}[2J`;

/** A terminal that shows a prompt, and gives `answer` to the first line. `keys` is what it gets after that. */
function moduleThatAnswers(answer = `\r\n${START}`, banner = '') {
  const far = { line: '', keys: '' };
  far.terminal = new Duplex({
    read() {},
    write(chunk, _encoding, done) {
      if (far.line) far.keys += chunk.toString('latin1');
      else {
        far.line = String(chunk);
        this.push(far.line + answer);
      }
      if (far.keys.endsWith(`${ESC}(`)) this.push('\r\nsystem> ');
      done();
    },
  });
  far.terminal.push(`${banner}system> `);
  const amm = createAmm({ ...scripted(), terminal: async () => far.terminal });
  return Object.assign(far, { open: (force = false) => amm.openConsole(4, force) });
}

const textOf = async (stream) => Buffer.concat(await stream.toArray()).toString('latin1');

describe('a blade console', () => {
  it('passes bytes both ways, and leaves with the escape keys on end', async () => {
    const far = moduleThatAnswers();
    const stream = await far.open(true);
    far.terminal.push(Buffer.from('a system \xff', 'latin1'));
    stream.end(Buffer.from('ls \xfe\r', 'latin1'));
    expect(await textOf(stream)).toBe(`${START}a system \xff\r\n`);
    expect(far).toMatchObject({ line: 'console -o -T system:blade[4]\r', keys: `ls \xfe\r${ESC}(` });
    expect(far.terminal.destroyed).toBe(true);
  });

  it('forwards no key once a prompt has come, mid-line and split anywhere', async () => {
    for (const output of ['BCM5system> ', '[ 9.8\r\nsystem:blade[4]> ']) {
      for (let at = 1; at <= output.length; at++) {
        const far = moduleThatAnswers();
        const stream = await far.open();
        for (const part of [output.slice(0, at), output.slice(at)]) await tick(far.terminal.push(part));
        stream.write('power -off\r');
        await textOf(stream);
        expect(far.keys).toBe('');
      }
    }
  });

  it('holds keys back while a prompt may be arriving', async () => {
    const far = moduleThatAnswers();
    const stream = await far.open();
    await tick(far.terminal.push('\r\nsyst'));
    stream.write('reset\r');
    await tick(far.terminal.push('em> '));
    await textOf(stream);
    expect(far.keys).toBe('');
  });

  it('never completes the keys that reset the blade, nor types on after the keys that leave', async () => {
    const far = moduleThatAnswers();
    const stream = await far.open();
    for (const key of `${ESC}R${ESC}r${ESC}RRx`) stream.write(key);
    stream.write(`${ESC}(power -off\r`);
    await textOf(stream);
    expect(far.keys).toBe(`${ESC}R${ESC}r${ESC}x${ESC}(`);
  });

  it('does not open on an answer that it does not know', async () => {
    const far = moduleThatAnswers('\r\nOne moment');
    expect((await failure(far.open())).kind).toBe('not-understood');
    expect(far.terminal.destroyed).toBe(true);
  });
});

describe.skipIf(lacksShared())('a blade console, with real output', () => {
  it('quotes a refusal that follows a banner', async () => {
    const [, answer] = capture('amm', '05-amm-console-not-ready.txt').split('\n');
    const far = moduleThatAnswers(`\r\n${answer}\r\nsystem> `, capture('amm', '01-amm-login-banner.txt'));
    expect(await failure(far.open())).toMatchObject({
      kind: 'rejected',
      message: expect.stringContaining(`\`: ${answer}`),
    });
  });

  it.each(['06-mm-console-dropped.txt', '07-amm-console-back-to-prompt.txt'])(
    'ends at the prompt in %s',
    async (file) => {
      const far = moduleThatAnswers();
      const stream = await far.open();
      const text = capture('amm', file);
      far.terminal.push(text);
      expect(await textOf(stream)).toBe(START + text.slice(0, text.indexOf('system')));
    },
  );
});
