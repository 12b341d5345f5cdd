// To promise what has been added: LPARFORM_EXTEND_API=1 npm test -- test/promises/api
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT } from '../support/needs';
import { publicSurface } from './surface';

const SNAPSHOT = join(ROOT, 'test/fixtures/v1/api.txt');

test('nothing that was public has been removed, renamed or made required', async () => {
  const promised = readFileSync(SNAPSHOT, 'utf8').trim().split(/\r?\n/);
  const present = new Set(await publicSurface());
  expect(promised.filter((line) => !present.has(line))).toEqual([]);
  if (process.env.LPARFORM_EXTEND_API) writeFileSync(SNAPSHOT, `${[...present].sort().join('\n')}\n`);
});
