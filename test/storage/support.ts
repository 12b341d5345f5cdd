export const rootvg = (physical_volumes, mirrored = undefined) => ({
  storage_pools: { rootvg: { physical_volumes, ...(mirrored !== undefined && { mirrored }) } },
});

export function disksUnder({ blade }, name) {
  const { extents, mirror } = blade.volumes.find((volume) => volume.name === name);
  return [...Object.keys(extents), ...(mirror ? [mirror] : [])];
}

/** An outsider acts, by a command or a function, just as the apply sends a command. */
export function duringStep({ lab, blade }, pattern, act) {
  const remove = lab.intercept(async ({ command }) => {
    if (!pattern.test(command)) return;
    remove();
    await (typeof act === 'string' ? blade.run(act) : act());
  });
}
