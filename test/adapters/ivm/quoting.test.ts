import { execFileSync } from 'node:child_process';
import { mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parse } from 'csv-parse/sync';
import fc from 'fast-check';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { UserError } from '../../../src/model/errors';
import { findProgram, lacksProgram } from '../../support/needs';
import { PROFILE, scripted } from './support';

const SPECIAL = [...' ,"\'=\\$`;&|<>(){}[]*?!#~/-\n\tżé名', ',lpar_id=1', '","', '$(echo x)', '$HOME'];
const names = fc.oneof(
  fc.string({ unit: fc.constantFrom(...SPECIAL, 'a', 'b'), minLength: 1, maxLength: 12 }),
  fc.string({ unit: 'grapheme', minLength: 1, maxLength: 31 }),
);

describe.skipIf(lacksProgram('rksh'))('through a real restricted ksh', () => {
  let folder = '';
  beforeAll(() => {
    folder = mkdtempSync(join(tmpdir(), 'lparform-rksh-'));
    for (const name of ['mksyscfg', 'chsyscfg']) {
      writeFileSync(join(folder, name), '#!/bin/sh\nprintf \'%s\\0\' "$@"\n', { mode: 0o755 });
    }
  });
  afterAll(() => rmSync(folder, { recursive: true }));

  /** The attributes that the command receives. */
  async function received(operation) {
    const { ivm, sent } = scripted(() => '');
    await ivm.execute(operation, {}, () => {});
    const options = { cwd: folder, env: { PATH: folder, LC_ALL: 'C' }, encoding: 'utf8' };
    const words = execFileSync(findProgram('rksh'), ['-c', sent[0].command], options).split('\0');
    expect(words).toEqual(['-r', 'lpar', '-i', expect.any(String), '']);
    return parse(words[3])[0];
  }

  it('any name arrives as one value of one attribute, or is refused', async () => {
    const create = (name) => received({ action: 'partition.create', name, profile: PROFILE });
    const rename = (name) => received({ action: 'partition.rename', partition: { name, id: 7 }, from: 'old' });
    const [, ...others] = await create('plain');
    await fc.assert(
      fc.asyncProperty(names, async (name) => {
        if (/\p{Cc}/u.test(name)) {
          await expect(create(name)).rejects.toBeInstanceOf(UserError);
          return;
        }
        expect(await create(name)).toEqual([`name=${name}`, ...others]);
        expect(await rename(name)).toEqual(['lpar_id=7', `new_name=${name}`]);
      }),
      { seed: 21, numRuns: 50 },
    );
    expect(readdirSync(folder).sort()).toEqual(['chsyscfg', 'mksyscfg']);
  });

  it('a list within a list keeps its quotes', async () => {
    const networks = [
      { slot: 4, vlan: 2, taggedVlans: [10, 11] },
      { slot: 5, vlan: 3, taggedVlans: [] },
    ];
    const attributes = await received({ action: 'partition.create', name: 'web', profile: { ...PROFILE, networks } });
    expect(attributes).toContain('virtual_eth_adapters="4/1/2/10,11/0/0",5/0/3//0/0');
  });
});
