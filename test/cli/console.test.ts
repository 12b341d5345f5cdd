import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { COMMAND, connectedLab, lparform } from '../support/cli';
import { lacksProgram } from '../support/needs';

const CTRL_BRACKET = '\x1d';
const until = (condition) => vi.waitUntil(condition, { interval: 20, timeout: 30_000 });

async function consoleLab() {
  const site = await connectedLab({ blades: 2, partitions: 1 }, [1, 2]);
  site.spec.systems.blade1.blade = { amm: site.spec.chassis.rack1.amm, bay: 1 };
  const blade = site.lab.blade(1);
  return { ...site, lines: { blade1: blade.console, 'blade1/lpar1': blade.partition('lpar1').console } };
}

function open(site, ...args) {
  const child = spawn(process.execPath, [COMMAND, 'console', site.save(), ...args]);
  onTestFinished(() => child.kill());
  const session = {
    text: '',
    type: (keys) => child.stdin.write(keys),
    exit: once(child, 'close').then(([code]) => code),
  };
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (data) => (session.text += data));
  return session;
}

describe.each(['blade1', 'blade1/lpar1'])('the console of %s', (name) => {
  test('carries keys and output until the escape key, and is free afterwards', async () => {
    const site = await consoleLab();
    const line = site.lines[name];
    const session = open(site, name);
    await until(() => session.text.includes('Press Ctrl-] to leave'));
    line.holder.write('Password: ');
    await until(() => session.text.includes('Password: '));
    session.type(`root\x03\r${CTRL_BRACKET}reboot\r`);

    expect(await session.exit).toBe(0);
    expect(session.text).toContain('login: ');
    expect(session.text).not.toContain('\x1b[2J');
    expect(line.typed.replace('\x1b(', '')).toBe('root\x03\r');
    await until(() => !line.holder);
  });

  test('is refused while someone has it, and --force takes it from them', async () => {
    const site = await consoleLab();
    const first = open(site, name);
    await until(() => site.lines[name].holder);
    const second = open(site, name);
    expect(await second.exit).toBe(1);
    expect(second.text).toContain('--force');

    const third = open(site, name, '--force');
    await first.exit;
    expect(first.text).toContain('The device closed the console');
    await until(() => third.text.includes('Connected'));
    third.type(`mine${CTRL_BRACKET}`);
    expect(await third.exit).toBe(0);
    expect(site.lines[name].typed).toContain('mine');
  });
});

test('a name that leads to no console gets the remedy', async () => {
  const site = await consoleLab();
  const remedies = { blade9: '"blade1", "blade2"', blade2: 'Add blade.amm', 'blade1/web': 'are: "lpar1"' };
  for (const [name, remedy] of Object.entries(remedies)) {
    const result = await lparform(['console', site.save(), name]);
    expect(result).toMatchObject({ code: 1, stderr: expect.stringContaining(remedy) });
  }
});

describe.skipIf(lacksProgram('tmux'))('in a real terminal', () => {
  test.each([
    ['the escape key', 0, ({ tmux }) => tmux('send-keys', 'C-]')],
    ['the device hanging up', 0, ({ line }) => line.holder.drop()],
    ['SIGTERM', 143, ({ screen }) => process.kill(Number(/pid (\d+)/.exec(screen())[1]), 'SIGTERM')],
  ])('Ctrl-C goes to the machine, and the terminal is restored after %s', async (_, status, end) => {
    const site = await consoleLab();
    const line = site.lines['blade1/lpar1'];
    const socket = join(site.lab.dir, 'tmux');
    const tmux = (...args) => execFileSync('tmux', ['-f', '/dev/null', '-S', socket, ...args], { encoding: 'utf8' });
    const screen = () => tmux('capture-pane', '-p');
    const script = site.save(
      'session.sh',
      `before=$(stty -g)
      sh -c 'echo pid $$; exec "$@"' sh "$@"; status=$?
      test "$before" = "$(stty -g)" && echo "restored, status $status"; read -r done`,
    );
    tmux('new-session', '-d', 'sh', script, process.execPath, COMMAND, 'console', site.save(), 'blade1/lpar1');
    try {
      await until(() => screen().includes('login:'));
      tmux('send-keys', 'a', 'C-c');
      await until(() => line.typed === 'a\x03');
      end({ tmux, line, screen });
      await until(() => screen().includes('restored'));
      expect(screen()).toContain(`restored, status ${status}`);
    } finally {
      tmux('kill-session');
    }
  });
});
