import { DeviceError, NameTaken } from '../../model/errors';
import { excerpt, rejected } from '../ssh/errors';

/** Refusals that concern the login or the whole machine, whichever command met them. */
const OBSTACLES: readonly (readonly [RegExp, string])[] = [
  [
    /VIOSE01010003-0245/,
    'is managed by an HMC, so its VIOS has no IVM. lparform works only with machines that IVM manages.',
  ],
  [
    /password has expired|password change required|required to change your password/i,
    'says that the password has expired. Log in once with ssh and set a new one.',
  ],
  [
    /\blicen[cs]e\b[^.]*\b(?:not|must)\b[^.]*\baccepted|\blicense -accept/i,
    'says that the VIOS licence is not accepted. Log in as padmin, read it with `license -view` and run `license -accept`.',
  ],
];

export function obstacleIn(address: string, output: string): DeviceError | undefined {
  const [, advice] = OBSTACLES.find(([pattern]) => pattern.test(output)) ?? [];
  return advice === undefined ? undefined : new DeviceError('access', `${address} ${advice}\n${excerpt(output)}`);
}

const NOT_PROMISCUOUS =
  'A Host Ethernet Adapter port must be promiscuous before it is bridged. Find the port with ' +
  '`lshwres -r hea --rsubtype phys --level port`. Then declare it under host_ethernet_ports, or run ' +
  '`chhwres -r hea -o s -l ADAPTER_ID -g PORT_GROUP -a promisc_lpar_id=1 --physport PORT`, and apply again.';

/** The error for a command that ended with a status other than zero. */
export function refusal(address: string, command: string, output: string): DeviceError {
  const error = rejected(address, command, output);
  if (output.includes('promiscuous mode failed'))
    return new DeviceError('rejected', `${error.message}\n${NOT_PROMISCUOUS}`);
  if (output.includes('0516-360')) return new NameTaken(error.message);
  return obstacleIn(address, output) ?? error;
}

/** The error for a command whose output tells of a failure, whatever its status. */
export function badOutcome(conclusion: string, output: string): DeviceError {
  return new DeviceError('rejected', `${conclusion}:\n${excerpt(output)}`);
}
