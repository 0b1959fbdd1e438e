// Two ways to write plain data as JavaScript.

/** Gives an expression. */
export type DataWriter = (data: unknown) => string;

/** The quicker to load: V8 reads JSON several times as fast as code. */
export const asJson: DataWriter = (data) =>
  `/* @__PURE__ */ JSON.parse(${JSON.stringify(JSON.stringify(data))})`;

/** A shorter part would gain nothing from having a name. */
const SHORTEST_SHARED = 7;

/** The shorter: its keys can be renamed, and a part that stands more than once is written once. */
export const asLiteral: DataWriter = (data) => {
  const counts = new Map<string, number>();
  const count = (value: unknown): void => {
    if (typeof value !== 'object' || value === null) return;
    const json = JSON.stringify(value);
    counts.set(json, (counts.get(json) ?? 0) + 1);
    if (counts.get(json) === 1) Object.values(value).forEach(count);
  };
  count(data);

  const names = new Map<string, string>();
  let declarations = '';
  const write = (value: unknown): string => {
    const json = JSON.stringify(value);
    if (typeof value !== 'object' || value === null) return json;
    if (counts.get(json) === 1 || json.length < SHORTEST_SHARED) return spell(value, write);
    if (!names.has(json)) {
      const spelt = spell(value, write);
      names.set(json, `shared${names.size}`);
      declarations += `const ${names.get(json)} = ${spelt};\n`;
    }
    return names.get(json) as string;
  };
  const whole = write(data);
  return `/* @__PURE__ */ (() => {\n${declarations}return ${whole};\n})()`;
};

function spell(value: object, write: DataWriter): string {
  if (Array.isArray(value)) return `[${value.map(write).join(',')}]`;
  const keyOf = (key: string): string => (/^[a-z]\w*$/i.test(key) ? key : JSON.stringify(key));
  const members = Object.entries(value).filter(([, member]) => member !== undefined);
  return `{${members.map(([key, member]) => `${keyOf(key)}:${write(member)}`).join(',')}}`;
}
