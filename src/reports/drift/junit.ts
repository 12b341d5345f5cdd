import { formatPath } from '../../model/path';
import { type Finding, placeOf } from '../../model/plan';
import { plain } from '../terminal';
import { type Drift, detailOf, fieldOf, kindWords, type MachineDrift, statusOf } from './drift';

const ELEMENTS = { 'not-checked': 'error', drift: 'failure', none: 'skipped' } as const;

/** `plain` has already taken out the characters that XML cannot hold at all. */
const xml = (text: string): string => plain(text).replace(/[&<>"]/g, (mark) => `&#${mark.charCodeAt(0)};`);

function counts(machines: readonly MachineDrift[], strict: boolean): string {
  const elements = machines.flatMap(({ findings }) => findings.map(({ kind }) => ELEMENTS[statusOf(kind, strict)]));
  const of = (wanted: string): number => elements.filter((element) => element === wanted).length;
  const tests = elements.length + machines.filter(({ status }) => status === 'none').length;
  return `tests="${tests}" failures="${of('failure')}" errors="${of('error')}" skipped="${of('skipped')}"`;
}

function testCase(finding: Finding, suite: string, strict: boolean): string[] {
  const element = ELEMENTS[statusOf(finding.kind, strict)];
  const message = xml([kindWords(finding.kind), detailOf(finding)].filter(Boolean).join(': '));
  return [
    `    <testcase classname="${suite}" name="${xml(fieldOf(finding))}">`,
    element === 'skipped'
      ? `      <skipped message="${message}"/>`
      : `      <${element} type="${finding.kind}" message="${message}">${message}</${element}>`,
    '    </testcase>',
  ];
}

/** A suite for each machine, and a case for each finding. A machine with no drift has one case that passes. */
export function driftJunit({ machines, strict }: Drift): string {
  const suites = machines.flatMap((machine) => {
    const suite = xml(formatPath(placeOf(machine)));
    return [
      `  <testsuite name="${suite}" ${counts([machine], strict)}>`,
      ...(machine.status === 'none' ? [`    <testcase classname="${suite}" name="is as declared"/>`] : []),
      ...machine.findings.flatMap((finding) => testCase(finding, suite, strict)),
      '  </testsuite>',
    ];
  });
  const open = `<testsuites name="lparform drift" ${counts(machines, strict)}>`;
  return `${['<?xml version="1.0" encoding="UTF-8"?>', open, ...suites, '</testsuites>'].join('\n')}\n`;
}
