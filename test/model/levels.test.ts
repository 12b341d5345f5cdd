import { expect, it } from 'vitest';
import { compareLevels, parseLevel } from '../../src/model/levels';

it.each([
  ['system', 'MB240_470_013', 'mb-240.470.013_anyos_ppc64.img'],
  ['system', 'MB245_300_002', '01MB245_300_002'],
  ['system', 'EA350_074', '01EA350_074_038'],
  ['system', 'VL950_092', 'FW950.30 (VL950_092)'],
  ['system', 'ML1030_045', '01ML1030_045_026.img'],
  ['module', 'BPET36K', 'ibm_fw_amm_bpet36k_anyos_noarch.zip'],
  ['vios', '2.2.5.0', '2.2.5.00'],
  ['vios', '2.1.3.10', '2.1.3.10-FP-23'],
])('reads %s level %s in "%s"', (kind, level, spelling) => {
  expect(compareLevels(kind, level, spelling)).toBe(0);
});

it.each([
  ['system', ['MB240_470_012', 'MB240_470_013', 'MB245_300_008']],
  ['system', ['EA340_095', 'EA350_038', '01EA350_074_001']],
  ['module', ['BPET59A', 'BPET5B', 'BPET5BA', 'bpet60a']],
  ['vios', ['1.5.2.6', '2.2.6.9', '2.2.6.10']],
])('orders %s levels %j', (kind, levels) => {
  expect(levels.toReversed().sort((a, b) => compareLevels(kind, a, b))).toEqual(levels);
});

it('never orders across families', () => {
  expect([compareLevels('system', 'EA350_074', 'AA730_159'), compareLevels('module', 'BPET50G', 'BBET50G')]).toEqual([
    undefined,
    undefined,
  ]);
});

it.each(['FW950.30', 'MB240_470', 'latest', ''])('finds no level in "%s"', (text) => {
  expect(parseLevel('system', text)).toBeUndefined();
});
