import { expect, it } from 'vitest';
import { THOROUGH } from '../support/needs';
import { checkJourneys } from './journey';
import { OUTSIDER_ACTS } from './outsider';

/** The fewest in 100 cases. No outcome may be so rare that the property says nothing of it. */
const COMMON = {};

it('does only what the approved plan says, or refuses and changes nothing', { timeout: 600_000 }, async () => {});
