const IMAGE_BYTES = 8192;

function image(kind: string, level: string): Buffer {
  const data = Buffer.alloc(IMAGE_BYTES);
  data.write(`${kind} ${level}\n`);
  return data;
}

function levelOf(kind: string, data: Buffer): string | undefined {
  const [found, level] = data.toString('latin1', 0, 128).split(/[ \n]/);
  return found === kind ? level : undefined;
}

/**
 * A file that the lab takes for firmware of the given level: a blade's (`MB240_470_014`, `AA730_165`) or a management
 * module's (`BPET68N`). The level is inside the file, so its name can lie.
 */
export const firmwareImage = (level: string): Buffer => image('LAB-FIRMWARE', level);
export const firmwareLevelOf = (data: Buffer): string | undefined => levelOf('LAB-FIRMWARE', data);

/** A file that makes the folder holding it a VIOS update to the given level. */
export const viosUpdate = (level: string): Buffer => image('LAB-VIOS', level);
export const viosLevelOf = (data: Buffer): string | undefined => levelOf('LAB-VIOS', data);
