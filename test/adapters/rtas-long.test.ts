import { spawnSync } from 'node:child_process';
import { expect, it } from 'vitest';
import { ask, tool } from '../../src/adapters/rtas/shell';
import { lacks } from '../support/needs';
import { reply, sessionsWith, startServer } from './ssh-server';

const DROPBEAR_LIMIT = 9000;

it.skipIf(lacks('Linux', process.platform === 'linux'))(
  "a guest's reading may be longer than a command can be",
  async () => {
    const device = await startServer({
      exec: (channel, command) => {
        const chunks = [];
        channel.on('data', (chunk) => chunks.push(chunk));
        channel.allowHalfOpen = true;
        channel.on('end', () => {
          if (command.length > DROPBEAR_LIMIT) return reply(channel, '', 1);
          reply(channel, spawnSync('sh', ['-c', command], { input: Buffer.concat(chunks) }).stdout);
        });
      },
    });
    const sessions = sessionsWith();
    // A probe that reads its input must not swallow those after it.
    const probes = Array.from({ length: 200 }, (_, index) => tool('linux', `read line; echo ${index}`));
    const answers = await ask(sessions.open(device.spec), probes);
    expect(probes.map((probe) => answers.of(probe).output)).toEqual(probes.map((_, index) => `${index}\n`));
    expect(sessions.records).toMatchObject([{ command: expect.stringContaining('echo 199') }]);
  },
);
