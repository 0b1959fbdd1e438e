/** The way from the root of some data to one value in it: keys, and indexes into lists. */
export type Path = readonly (string | number)[];

const PLAIN_KEY = /^[A-Za-z_]\w*$/;

/** A path as a person writes it: ``App.list[0].`key name` ``. */
export function formatPath(path: Path): string {
  return path.map(formatStep).join('');
}

function formatStep(step: string | number, position: number): string {
  if (typeof step === 'number') return `[${step}]`;
  if (step.includes('`')) return `[${JSON.stringify(step)}]`;
  return (position > 0 ? '.' : '') + (PLAIN_KEY.test(step) ? step : `\`${step}\``);
}
