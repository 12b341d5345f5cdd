import { Refusal } from '../../refusal';
import { getopt } from '../../shell/getopt';
import type { Call } from '../../shell/host';
import { joinLines } from '../../shell/text';
import type { GuestState } from '../state';
import { isHmcManaged, reachesRtas, type System, utilsBefore } from '../system';
import { refuseAloud, type Tool } from './tool';

/** The lowest and highest value of each system parameter that can be set. A switch is `on` or `off`. */
const LIMITS = new Map<string, [number, number] | 'switch'>([
  ['partition_auto_restart', [0, 1]],
  ['platform_auto_power_restart', [0, 1]],
  ['sp-remote-pon', 'switch'],
  ['sp-rb4-pon', [1, 255]],
  ['sp-sen', 'switch'],
  ['sp-sti', [1, 255]],
  ['sp-sdel', [1, 120]],
  ['platform-processor-diagnostics-run-mode', [0, 3]],
]);

const HMC = 'HmcStat=1;HscName=7042CR6*10A0001;HscHostName=hmc.example.net;HscIPAddr=192.0.2.9;RMCKey=lab-rmc-secret;';

function readableParameters(system: System): Map<string, string> {
  if (!reachesRtas(system, 'sysparm')) return new Map();
  return new Map(
    Object.entries({
      hmc0: isHmcManaged(system) ? HMC : '',
      'sp-current-flash-image': system.context.machine.firmware.bootedSide === 'temporary' ? '1' : '0',
      ...system.state.systemParameters,
    }),
  );
}

function setParameter(call: Call, system: System, name: string, text: string): void {
  const { state } = system;
  const limits = LIMITS.get(name);
  if (!limits || !readableParameters(system).has(name) || state.refusedParameters.includes(name)) {
    refuseAloud(call, `Could not update ${name}.`, 4);
  }
  if (limits === 'switch') {
    if (text !== 'on' && text !== 'off') refuseAloud(call, `Invalid value for ${name}: ${text}`, 5);
    state.systemParameters[name] = text;
    return;
  }
  // Text that is no number is taken for 0.
  const value = Number.parseInt(text, 10) || 0;
  if (value < limits[0] || value > limits[1]) refuseAloud(call, `Invalid value for ${name}: ${text}`, 5);
  state.systemParameters[name] = String(value);
}

export const servConfig: Tool = {
  changes: (args) => args.some((arg) => arg.includes('=')),
  run: (call, system) => {
    const { has, get, operands } = getopt(call, 'le:');
    if (operands.length > 0 || has('l') === has('e')) throw new Refusal('Usage: serv_config -l | -e <var>[=<value>]');
    const parameters = readableParameters(system);
    const [name = '', value] = (get('e') ?? '').split('=');
    if (has('l')) call.out(joinLines([...parameters].map((pair) => pair.join('='))));
    else if (value !== undefined) setParameter(call, system, name, value);
    else if (parameters.has(name)) call.out(`${parameters.get(name)}\n`);
    else {
      call.err(`No service configuration variable named ${name} could be found.\n`);
      return 2;
    }
    return 0;
  },
};

/** `usysident` and `usysattn`. An attention light can only be put out. */
export const indicatorTool = (kind: keyof GuestState['indicators']): Tool => ({
  changes: (args) => args.some((arg) => arg.startsWith('-s')),
  run: (call, system) => {
    const { get, operands } = getopt(call, 'l:s:');
    const [location, wanted] = [get('l'), get('s')];
    const states = kind === 'identify' ? ['identify', 'normal'] : ['normal'];
    if (operands.length > 0 || (wanted !== undefined && !(location && states.includes(wanted)))) {
      throw new Refusal(`Usage: ${call.name} [-l <loc_code> [-s {${states.join('|')}}]]`);
    }
    const all = system.state.indicators[kind];
    if (all.length === 0 || !reachesRtas(system, 'indices')) {
      call.err(`${call.name} is not supported on this platform\n`);
      return;
    }
    const chosen = all.filter((indicator) => location === undefined || indicator.location === location);
    if (chosen.length === 0) throw new Refusal(`There is no ${kind} indicator at location code ${location}`);
    for (const indicator of chosen) {
      if (wanted) indicator.on = wanted === 'identify';
      call.out(`${indicator.location}\t[${indicator.on ? 'on' : 'off'}]\n`);
    }
  },
});

/** Reads what `vpdupdate` last stored, however long ago. */
export const lsmcode: Tool = {
  run: (call, { root, state: { vpd } }) => {
    const { has } = getopt(call, 'Acr');
    if (!root) refuseAloud(call, 'Must be run as root!', 255);
    if (vpd === 'no-database') refuseAloud(call, 'Please run /usr/sbin/vpdupdate before running lsmcode.', 1);
    if (vpd === 'no-record') return;
    const levels = `${vpd.temporary} (t) ${vpd.permanent} (p) ${vpd.booted} (b)`;
    call.out(has('A') || has('r') ? `sys0!system: ${levels}|service: \n` : `Version of System Firmware is ${levels}\n`);
  },
};

/** It refreshes a cache and nothing else, so it does not count as a change. */
export const vpdupdate: Tool = {
  run: (call, system) => {
    getopt(call, '');
    if (!system.root) refuseAloud(call, 'Must be run as root!', 255);
    const { temporary, permanent, booted } = system.context.machine.firmware;
    system.state.vpd = reachesRtas(system, 'vpd') ? { temporary, permanent, booted } : 'no-record';
  },
};

const NO_SMT = 'Machine is not SMT capable';

export const ppc64Cpu: Tool = {
  changes: (args) => args.some((arg) => arg.startsWith('--smt=')),
  run: ({ args, out, err }, system) => {
    const { root } = system;
    const { threadsPerCore, kernel } = system.state;
    const [flag, wanted] = (args.length === 1 ? String(args[0]) : '').split('=');
    if (flag === '--threads-per-core') return out(`Threads per core: ${threadsPerCore}\n`);
    if (flag !== '--smt') throw new Refusal('Usage: ppc64_cpu [command] [options]', 255);
    if (threadsPerCore === 1) {
      // To a question this is an answer; to a change, a refusal.
      if (wanted !== undefined) throw new Refusal(NO_SMT, 255);
      err(`${NO_SMT}\n`);
      return 255;
    }
    const online = kernel.smt ?? threadsPerCore;
    if (wanted === undefined && online === threadsPerCore && utilsBefore(system, '1.2.23')) return out('SMT is on\n');
    if (wanted === undefined) return out(online === 1 ? 'SMT is off\n' : `SMT=${online}\n`);
    const threads = Number(wanted.replace(/^on$/, String(threadsPerCore)).replace(/^off$/, '1'));
    if (!Number.isInteger(threads) || threads < 1 || threads > threadsPerCore) {
      throw new Refusal(`SMT=${wanted} is not valid`, 255);
    }
    if (!root) throw new Refusal('Could not set SMT state: Permission denied', 255);
    kernel.smt = threads;
  },
};
