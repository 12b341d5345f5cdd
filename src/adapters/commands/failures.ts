import { DeviceError } from '../../model/errors';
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

/** The error for a command that ended with a status other than zero. */
export function refusal(address: string, command: string, output: string): DeviceError {
  return obstacleIn(address, output) ?? rejected(address, command, output);
}
