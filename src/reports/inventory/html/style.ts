import { html } from './markup';

export const STYLE = html`<style>
:root { color-scheme: light dark; --page: #f3f4f6; --card: #fff; --ink: #1b2028; --soft: #586170; --line: #c9ced6;
  --free: #eceef2; --fixed: #cdd2da; --tint: 62% 80%; --stroke: 70% 40%;
  --drift: #8a4b00; --drift-fill: #ffe9c7; --bad: #b3261e; --bad-fill: #fde7e5; --good: #1c7438 }
@media (prefers-color-scheme: dark) {
  :root { --page: #111418; --card: #1b2027; --ink: #e7eaee; --soft: #a2abb8; --line: #434c59;
    --free: #252b34; --fixed: #48515e; --tint: 48% 27%; --stroke: 70% 66%;
    --drift: #ffc670; --drift-fill: #46310f; --bad: #ff9c94; --bad-fill: #4a1f1c; --good: #6fd68d }
}
* { box-sizing: border-box }
body { margin: 0 auto; max-width: 1320px; padding: 20px; background: var(--page); color: var(--ink);
  font: 14px/1.45 system-ui, sans-serif; overflow-wrap: break-word }
h1, h2, h3, p, dl, dd, figure { margin: 0 }
h1 { font-size: 22px } h2 { font-size: 18px } h3 { font-size: 13px; color: var(--soft); margin-bottom: 6px }
a { color: inherit }
section { display: grid; grid-template-columns: minmax(0, 1fr); gap: 14px; margin-top: 16px; padding: 16px;
  background: var(--card); border: 1px solid var(--line); border-radius: 8px }
.soft, dt, th, summary { color: var(--soft) }
.running { color: var(--good) }
.badge { padding: 0 6px; border-radius: 9px; font-size: 12px; font-weight: 600; white-space: nowrap }
.badge.unmanaged { padding: 0; font-weight: 400; font-style: italic; color: var(--soft) }
.badge.drift, .notice.drift { color: var(--drift); background: var(--drift-fill) }
.badge.bad, .notice.bad { color: var(--bad); background: var(--bad-fill) }
.notice { margin: 0; padding: 8px 12px; border-radius: 6px; list-style: none; background: var(--free) }
.notice.bad { white-space: pre-wrap }
.pairs { display: flex; flex-wrap: wrap; gap: 4px 24px } dt { font-size: 12px }
.bays { display: grid; grid-template-columns: repeat(14, minmax(0, 1fr)); gap: 4px }
@media (max-width: 1100px) { .bays { grid-template-columns: repeat(auto-fill, minmax(84px, 1fr)) } }
.bay { display: flex; flex-direction: column; align-items: start; gap: 3px; min-height: 120px; padding: 6px 4px;
  border: 1px solid var(--line); border-radius: 5px; font-size: 11.5px; text-decoration: none; overflow-wrap: anywhere }
.bay.empty { border-style: dashed; color: var(--soft) } .bay .badge { white-space: normal }
.bay .bar { width: 100%; height: 10px; margin-top: auto } .bay .bar > span { min-width: 0; border: 0 }
.bay .bar i { display: none }
.bay.drift, .node.drift { border-color: var(--drift); box-shadow: 0 0 0 1px var(--drift) }
.bay.bad { border-color: var(--bad); box-shadow: 0 0 0 1px var(--bad) }
.gauges { display: grid; grid-template-columns: minmax(90px, 170px) minmax(0, 1fr) minmax(90px, 220px);
  gap: 5px 12px; align-items: center }
.bar { display: flex; height: 24px; border-radius: 4px; overflow: hidden; background: var(--free); font-size: 12px }
.bar > span { flex: none; min-width: 2px; border-right: 1px solid var(--card); container-type: inline-size;
  background: var(--fixed) }
.bar i { display: block; padding: 0 4px; font-style: normal; line-height: 24px; white-space: nowrap;
  overflow: hidden; text-overflow: ellipsis }
@container (max-width: 30px) { .bar i { display: none } }
.bar > .drift { box-shadow: inset 0 -3px var(--drift) }
.bar > .tinted, .chip.tinted { background: hsl(var(--hue) var(--tint)) }
.chip { display: inline-block; margin: 1px 3px 1px 0; padding: 0 6px; border-radius: 4px; background: var(--fixed) }
.scroll { overflow-x: auto }
table { width: 100%; border-collapse: collapse; font-variant-numeric: tabular-nums }
th { font-size: 12px; font-weight: 400; text-align: left }
td, th { padding: 2px 12px 2px 0; vertical-align: top } td { border-top: 1px solid var(--free) }
.columns { display: grid; grid-template-columns: repeat(auto-fit, minmax(min(100%, 520px), 1fr)); gap: 16px 24px }
.branch { display: flex; align-items: start; position: relative; padding: 2px 0; font-size: 13px }
.node { flex: none; max-width: 230px; padding: 1px 8px; border: 1px solid var(--line); border-radius: 5px }
.leaf { padding: 1px 0 0 4px }
.twigs { position: relative; padding-left: 12px; margin: -2px 0 }
.twigs > .branch { padding-left: 12px }
.twigs::before, .twigs > .branch::before { content: ""; position: absolute; left: 0; top: 13px; width: 12px;
  border-top: 1px solid var(--soft) }
.twigs > .branch:not(:last-child)::after { content: ""; position: absolute; left: 0; top: 13px; height: 100%;
  border-left: 1px solid var(--soft) }
summary { cursor: pointer }
.facts { margin-top: 8px; font-size: 13px } .facts td:first-child { width: 45% } .facts td { overflow-wrap: anywhere }
.plot { width: 100%; max-width: 620px; font-size: 11px } .plot text { fill: var(--soft) }
.plot line { stroke: var(--line) }
.plot polyline, .key line { fill: none; stroke: hsl(var(--hue) var(--stroke)); stroke-width: 2 }
.plot circle { fill: hsl(var(--hue) var(--stroke)) }
figcaption span { display: inline-block; margin-right: 14px; font-size: 12px }
</style>`;
