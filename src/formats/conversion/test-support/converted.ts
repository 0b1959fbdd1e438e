import { convert, type ConvertOptions } from '../../../api/formats';

/** The converted text, and each warning as `line:column code message`. */
export function converted(source: string, options: ConvertOptions) {
  const warnings: string[] = [];
  const text = convert(source, {
    ...options,
    onWarning: ({ range, code, message }) =>
      warnings.push(`${range!.start.line}:${range!.start.column} ${code} ${message}`),
  });
  return { text, warnings };
}

/** A text of several lines, less its first line break and its margin, with a last line break. */
export function lines([text]: TemplateStringsArray): string {
  const [margin] = /^\n */.exec(text)!;
  return `${text.replaceAll(margin, '\n').slice(1)}\n`;
}
