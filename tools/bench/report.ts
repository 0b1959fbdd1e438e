const missed: string[] = [];

export function printTable(title: string, rows: readonly (readonly string[])[]): void {
  const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => row[column].length)));
  const line = (cells: readonly string[]): string =>
    `| ${cells.map((cell, column) => cell.padEnd(widths[column])).join(' | ')} |`;
  const [head, ...body] = rows;
  console.log(
    [
      `\n${title}\n`,
      line(head),
      line(widths.map((width) => '-'.repeat(width))),
      ...body.map(line),
    ].join('\n'),
  );
}

export function times(ratio: number): string {
  return `${ratio.toFixed(ratio < 10 ? 2 : 1)}×`;
}

export function duration(milliseconds: number): string {
  return milliseconds < 1
    ? `${(milliseconds * 1000).toFixed(0)} µs`
    : `${milliseconds.toFixed(1)} ms`;
}

/** Shows a figure that has a target, marked and remembered if it is over. */
export function against(target: number, figure: number, what: string, show = times): string {
  if (figure <= target) return show(figure);
  missed.push(`${what}: ${show(figure)}, against at most ${show(target)}`);
  return `${show(figure)} !`;
}

export function printVerdict(): void {
  console.log(
    missed.length === 0 ? '\nEvery target holds.' : `\nOver target:\n- ${missed.join('\n- ')}`,
  );
}
