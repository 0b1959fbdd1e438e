// What antlr-ng and its templates import from Node and from commander. Here nothing is on a disk.

export const EOL = '\n';
export const basename = (path: string): string => path.slice(path.lastIndexOf('/') + 1);
export const fileURLToPath = (url: URL): string => url.pathname;
export const existsSync = (): boolean => false;

function unavailable(): never {
  throw new Error('antlr-ng asked for a file or a command line.');
}

export {
  unavailable as Command,
  unavailable as Option,
  unavailable as dirname,
  unavailable as extname,
  unavailable as isAbsolute,
  unavailable as join,
  unavailable as mkdirSync,
  unavailable as readFileSync,
  unavailable as resolve,
  unavailable as writeFileSync,
};

export default {};
