import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, expect, it, onTestFinished, vi } from 'vitest';
import { connect } from '../../src/adapters/connect';
import { startLab } from '../../src/simulator';
import { tempDir } from './ssh-server';

afterEach(() => vi.unstubAllEnvs());

it.each([
  ['ivm', 0, 'ivm', 'image', '/home/padmin/copy.img'],
  ['guest', 1, 'os', '~/image', '/root/copy.img'],
])(
  'the %s adapter finds a local file by the base folder or by ~',
  { timeout: 20_000 },
  async (device, blade, port, file, path) => {
    const [lab, baseDir] = [await startLab({ osBays: [2] }), tempDir()];
    vi.stubEnv('HOME', baseDir);
    writeFileSync(join(baseDir, 'image'), 'firmware');
    const { user, password, ...spec } = lab.manifest.chassis[0].blades[blade][port];
    const settings = { known_hosts: lab.manifest.known_hosts, credentials: { default: { user, password } } };
    const connector = connect(settings, { baseDir });
    onTestFinished(() => connector.close().then(lab.close));
    const messages = [];
    const view = device === 'ivm' ? {} : undefined;
    const adapter = device === 'ivm' ? connector.manager({ field: device, connection: spec }) : connector.guest(spec);
    await adapter.execute({ action: 'firmware.upload', file, path }, view, (text) => messages.push(text));
    expect(messages).toContain('uploading image: 100% of 0.0 MiB');
  },
);
