import { BAYS } from '../../../model/enclosure';
import { entry } from '../../../model/path';
import { sum } from '../../../model/units';
import { count } from '../../words';
import { type ChassisEntry, type Inventory, isDrift, type SystemEntry } from '../inventory';
import { chassisSummary, size } from '../words';
import { html, type Markup } from './markup';
import { badge, notices, pairs, soft, standing } from './parts';
import { STYLE } from './style';
import { memoryBar, systemSection } from './system';

/** A BladeCenter has at most 14 bays, and its management module lists only the occupied ones. */

const anchorOf = ({ systems }: Inventory, name: string): string => `system-${Object.keys(systems).indexOf(name) + 1}`;
const clientsOf = ({ partitions = [] }: SystemEntry): number =>
  partitions.filter(({ environment }) => environment !== 'vios').length;

function tile(inventory: Inventory, name: string, system: SystemEntry): Markup {
  const { blade, memory, partitions } = system;
  const [kind, text] = standing(system);
  return html`<a class="bay ${kind}" href="#${anchorOf(inventory, name)}">${[
    blade && html`<span>${soft(blade.bay)} <span class="${blade.power}">${blade.power}</span></span>`,
    html`<b>${name}</b>`,
    partitions && soft(count(clientsOf(system), 'partition')),
    !system.declared && soft('not declared'),
    badge(kind, text),
    memoryBar(system),
    memory && soft(`${size(memory.free_mb)} free`),
  ]}</a>`;
}

function chassisSection(inventory: Inventory, name: string, chassis: ChassisEntry): Markup {
  const bays = BAYS.map((bay) => {
    const { system: occupant = '' } = chassis.bays?.find((found) => found.bay === bay) ?? {};
    const system = entry(inventory.systems, occupant);
    return system ? tile(inventory, occupant, system) : html`<div class="bay empty">${bay}<br>no blade</div>`;
  });
  const [kind, text] = standing(chassis);
  return html`<section class="chassis"><h2>Chassis ${name}${badge(kind, text)}</h2>
${pairs(chassisSummary(chassis))}${notices(chassis)}
${chassis.bays && html`<nav class="bays" aria-label="Bays">${bays}</nav>`}</section>
`;
}

/** One page that needs no script and loads nothing. */
export function renderHtml(inventory: Inventory): string {
  const [chassis, systems] = [Object.entries(inventory.chassis), Object.entries(inventory.systems)];
  const machines = [...chassis, ...systems].map(([, machine]) => machine);
  const drifted = machines.filter(({ findings }) => findings.some(isDrift)).length;
  const unread = machines.filter(({ error }) => error).length;
  const totals = [
    `${chassis.length} chassis`,
    count(systems.length, 'system'),
    count(sum(systems.map(([, system]) => clientsOf(system))), 'partition'),
  ];
  const seated = chassis.flatMap(([, { bays = [] }]) => bays.map(({ system }) => system));
  const loose = systems.filter(([name]) => !seated.includes(name)).map((system) => tile(inventory, ...system));
  return html`<!doctype html>
<html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>lparform inventory</title>
${STYLE}</head><body>
<header><h1>lparform inventory</h1><p>${soft(totals.join(', '))}
${drifted > 0 && badge('drift', `${drifted} with drift`)}${unread > 0 && badge('bad', `${unread} not read`)}</p></header>
<main>${chassis.map(([name, one]) => chassisSection(inventory, name, one))}
${systems.length > 1 && loose.length > 0 && html`<section><h2>Systems outside a known chassis</h2><nav class="bays">${loose}</nav></section>`}
${systems.map(([name, system]) => systemSection(anchorOf(inventory, name), name, system))}</main></body></html>
`.source;
}
