import { createHash } from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { createGuest } from '../../src/adapters/rtas';
import { lacksProgram } from '../support/needs';
import { newKey, sessionsWith } from './ssh-server';
import { lacksSshd, startSshd, user } from './ssh-sshd';

// A real sshd and real shells run the adapter's commands. The Power tools are stand-ins in the login's own folder.

const TOOLS = {
  sudo: 'shift; exec "$@"',
  nvram: `for word; do last=$word; done
case "$*" in
*--update-config*locked=*) test "$LC_ALL" = C && echo "nvram: Permission denied" >&2 || echo "nvram: Keine Berechtigung" >&2; exit 255;;
*--update-config*) printf '%s\\n' "\${last#*=}" >"$HOME/nvram-\${last%%=*}";;
*) cat "$HOME/nvram-\${last#*=}" 2>/dev/null || exit 255;;
esac`,
  update_flash: `case $1 in
-v) printf 'info: Temporary side will be updated\\nNew T Image:     AA730_165\\n';;
-c) echo "success: Committed temporary firmware image"; exit 8;;
*) test "$2" = -f && echo "Flash image ready...rebooting the system...";;
esac`,
};

const PROFILES = {
  bash: `echo Willkommen; printf 'no line end'; echo 'update_flash: Permission denied' >&2; trap 'echo Bye' EXIT
export PATH=$HOME:$PATH LANG=de_DE.UTF-8`,
  tcsh: 'echo Willkommen\nsetenv PATH "$HOME":"$PATH"\nsetenv LANG de_DE.UTF-8',
};

// The account stays as it is: sshd hands each command to the shell under test, as it would to a login shell.
const LOGINS = {
  bash: `exec bash --norc -c '. "$HOME/profile"; eval "$SSH_ORIGINAL_COMMAND"'`,
  tcsh: 'exec tcsh -c "$SSH_ORIGINAL_COMMAND"',
};

async function startLogin(shell) {
  const key = newKey();
  // Unlike internal-sftp, this server is started by the shell, whose greeting then goes before it.
  const sftp = 'Subsystem sftp /usr/lib/openssh/sftp-server';
  const { spec, dir } = await startSshd(key, ['ForceCommand exec sh "$HOME/login"', sftp]);
  const file = (name, text) => writeFileSync(join(dir, name), `${text}\n`, { mode: 0o700 });
  for (const [name, body] of Object.entries(TOOLS)) file(name, `#!/bin/sh\n${body}`);
  file(shell === 'tcsh' ? '.tcshrc' : 'profile', PROFILES[shell]);
  file('login', LOGINS[shell]);
  const sessions = sessionsWith({ credentials: { default: { user, private_key: key.private } } });
  return { dir, guest: createGuest(sessions.open({ ...spec, timeouts: { command_seconds: 20 } })) };
}

const LACKING = lacksSshd() || lacksProgram('bash') || lacksProgram('tcsh');

describe.skipIf(LACKING)('a login that talks, and in another language', { timeout: 60_000 }, () => {
  it.each(['bash', 'tcsh'])('takes every kind of change under %s', async (shell) => {
    const content = 'firmware';
    const { dir, guest } = await startLogin(shell);
    writeFileSync(join(dir, 'source'), content);
    const run = (operation) => guest.execute(operation, undefined, () => {});

    const value = `it's "$(quoted)"! a=b`;
    await run({ action: 'guest.set', key: 'nvram.oem-banner', value });
    await run({ action: 'guest.boot-list', list: 'normal', paths: ['/a', '/b:2'] });
    const { boot, settings } = await guest.read({ boot: true, settings: ['nvram.oem-banner'] });
    expect([boot.value.lists.normal, settings['nvram.oem-banner']]).toEqual([['/a', '/b:2'], { value }]);

    const sha256 = createHash('sha256').update(content).digest('hex');
    const image = { path: join(dir, 'an image'), level: 'AA730_165', sha256 };
    await run({ action: 'firmware.upload', file: join(dir, 'source'), path: image.path });
    expect(readFileSync(image.path, 'utf8')).toBe(content);
    for (const step of ['check', 'flash', 'commit']) {
      await run({ action: `firmware.${step}`, image, level: image.level, mayOverwritePermanent: false });
    }

    const refusal = await run({ action: 'guest.set', key: 'nvram.locked', value: 'x' }).catch((error) => error);
    expect(refusal.kind).toBe('access');
    expect(refusal.message).not.toMatch(/Willkommen|Bye/);
  });
});
