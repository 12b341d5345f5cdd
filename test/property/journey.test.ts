import { expect, it } from 'vitest';
import { THOROUGH } from '../support/needs';
import { checkJourneys } from './journey';

it('goes from one random declaration to another, or refuses and changes nothing', { timeout: 240_000 }, async () => {
  const cases = THOROUGH ? 200 : 40;
  const { applied, refused, recovered } = await checkJourneys(cases);
  // No outcome may be so rare that the property says nothing of it.
  expect(applied).toBeGreaterThan(cases);
  expect(refused).toBeGreaterThan(cases / 10);
  expect(recovered).toBeGreaterThan(cases / 20);
});
