/** Keys a folder's modules by their names, so that none needs listing: `tilt-sensor.ts` is `tiltSensor`. */
export function byFileName<Module>(modulesByPath: Record<string, Module>): ReadonlyMap<string, Module> {
  const nameOf = (path: string): string =>
    path.slice(path.lastIndexOf("/") + 1, -".ts".length).replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase());
  return new Map(Object.entries(modulesByPath).map(([path, module]) => [nameOf(path), module]));
}
