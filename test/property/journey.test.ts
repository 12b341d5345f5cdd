import { expect, it } from 'vitest';
import { THOROUGH } from '../support/needs';
import { checkJourneys } from './journey';

it('does only what the approved plan says, or refuses and changes nothing', { timeout: 600_000 }, async () => {
  const cases = THOROUGH ? 400 : 100;
  const tally = await checkJourneys(cases);
  for (const outcome of ['applied', 'refused', 'recovered', 'withheld'])
    expect(tally[outcome]).toBeGreaterThan(cases / 50);
});
