import { FACTS, type FactName, type Facts, type FactValue } from '../../../model/platform/facts';
import { attempt } from '../obstacles';
import type { Answers, Os, Reader } from '../shell';
import { present, tableOf } from '../values';
import { HEALTH } from './health';
import { LPARCFG } from './lparcfg';
import { MEMORY } from './memory';
import { PLATFORM } from './platform';
import { PROCESSORS } from './processors';
import { SECURITY } from './security';
import type { FactSource } from './source';

// Where two sources have a fact, the later wins.
const SOURCES: readonly FactSource[] = [...MEMORY, LPARCFG, ...PROCESSORS, ...HEALTH, ...SECURITY, ...PLATFORM];
const NAMES = Object.keys(FACTS) as FactName[];

const sourcesOn = (os: Os): FactSource[] => SOURCES.filter(({ probes }) => probes[0].os === os);

/** For each fact, the files or commands that it comes from on each system. */
export const FACT_SOURCES = Object.fromEntries(
  NAMES.map((name) => {
    const on = (os: Os): string[] =>
      sourcesOn(os).flatMap(({ facts, probes }) => (facts.includes(name) ? [probes[0].name] : []));
    return [name, { linux: on('linux'), aix: on('aix') }];
  }),
) as Readonly<Record<FactName, Readonly<Record<Os, string[]>>>>;

export const facts: Reader<Facts> = {
  probes: SOURCES.flatMap(({ probes }) => probes),
  parse(answers: Answers): Facts {
    const found: Record<string, FactValue | undefined> = {};
    const obstacles = new Map<string, string>();
    for (const source of sourcesOn(answers.os)) {
      const reading = attempt(() => source.parse(answers));
      if ('value' in reading) Object.assign(found, present(reading.value));
      else for (const name of source.facts) obstacles.set(name, reading.obstacle);
    }
    found.obstacles = tableOf([...obstacles].filter(([name]) => !(name in found)));
    return present(Object.fromEntries(NAMES.map((name) => [name, found[name]]))) as Facts;
  },
};
