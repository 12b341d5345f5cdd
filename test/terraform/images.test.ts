import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { startLab } from '../../src/simulator';
import { discs, LIBRARY, SECRET, sha256, USER_DATA, uploads } from '../images/support';
import { lacksProgram } from '../support/needs';
import { connectionTo, labSettings, workspace } from '../support/terraform';

describe.skipIf(lacksProgram('terraform'))('under Terraform', { timeout: 240_000 }, () => {
  test('a clone survives a failed create, and user data reaches no plan, state or log', async () => {
    const lab = await startLab({ blades: 1 });
    onTestFinished(() => lab.close());
    const [blade, terraform] = [lab.blade(), await workspace()];
    const path = (name) => join(terraform.dir, name);
    writeFileSync(path('web.yaml'), USER_DATA);
    writeFileSync(path('linux.raw'), 'a system');
    const web_root = { pool: 'rootvg', size_gb: 1, partition: 'web', image: { local_file: 'linux.raw' } };
    const blade1 = {
      ivm: connectionTo(lab.manifest.chassis[0].blades[0].ivm),
      media_library: LIBRARY,
      partitions: { web: { memory_mb: 256, power: 'running', first_boot: { user_data_file: 'web.yaml' } } },
      virtual_disks: { web_root },
    };
    terraform.write({ provider: { lparform: labSettings(lab) }, resource: { lparform_system: { blade1 } } });

    const logged = { TF_LOG: 'trace', TF_LOG_PATH: path('debug.log') };
    lab.inject({ kind: 'fail', command: /^dd / });
    const failed = await terraform.tryApply(logged);
    expect(failed.text).toContain('The copy into web_root on');
    await terraform.succeed(['plan', '-out=saved'], logged);
    const saved = await terraform.succeed(['show', '-json', 'saved']);
    const applied = await terraform.succeed(['apply', 'saved'], logged);
    expect(blade.contents('web_root')).toBe(`sha256:${sha256('a system')}`);
    const disc = blade.imageBytes('lpf_boot2');
    const files = ['debug.log', 'terraform.tfstate'].map((name) => readFileSync(path(name), 'utf8'));
    const all = [failed.text, saved.text, applied.text, ...files].join();
    for (const secret of [SECRET, sha256(USER_DATA), sha256(disc), btoa(USER_DATA)]) expect(all).not.toContain(secret);

    writeFileSync(path('web.yaml'), 'edited');
    await blade.run('ioscli unloadopt -vtd lpf_boot2');
    expect((await terraform.apply()).text).toContain('Put the first-boot disc of web in its drive');
    await terraform.settled();
    expect(blade.imageBytes('lpf_boot2').includes(USER_DATA)).toBe(true);

    await terraform.succeed(['destroy', '-auto-approve']);
    expect([discs(blade), uploads(blade)]).toEqual([[], []]);
  });
});
