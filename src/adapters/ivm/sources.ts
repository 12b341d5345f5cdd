import type { Evidence } from '../../model/devices';

// What the rows of evidence cite.

export const NOVA = "OpenStack Nova's PowerVM driver (nova/virt/powervm, before commit 0518b205d4)";
export const PAXES = 'The IVM driver in github.com/windskyer/k_nova';
export const SCRIPTS = 'The IVM scripts in github.com/windskyer/pdtest';
export const XCAT = 'github.com/xcat2/xcat-core';
export const XCAT_GUIDE = 'The VIOS guide in github.com/junxiawang/xcat-doc';
export const RHCOS_GUIDE = 'A public guide to installing RHCOS 4.3 on PowerVM (April 2020)';
export const POWERCAMPUS = 'powercampus.de/en/tag/shared-ethernet-adapter';
export const HEA_ARTICLE = 'A public article, "SEA for IBM Bladecenter", from a POWER7 blade';
export const manual = (page: string): string => `IBM's VIOS and IVM command reference, page "${page} command"`;

export const IVM_OUTPUT = 'Output of a real IVM';
export const VIOS_OUTPUT = 'Output of a real VIOS';
export const HMC_OUTPUT = 'Output of a real HMC, which shares the grammar';
export const AIX_OUTPUT = 'Output of the AIX command that it wraps';
export const RECORD = "A real restricted ksh behind OpenSSH's sshd";
export const RKSH = 'Quoting, through a real restricted ksh';

export type Row = readonly [
  command: string,
  purpose: string,
  grade: Evidence['grade'],
  source: string,
  witness?: string,
];
