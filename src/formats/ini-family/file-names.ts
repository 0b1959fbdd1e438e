// The names that tell which program owns a file. Every run loads this, so it imports nothing.

const UNIT = 'service|socket|device|mount|automount|swap|target|path|timer|slice|scope';

/** The files of tools that read them with configparser. */
const PYTHON = [
  /(setup|\.bumpversion|\.isort)\.cfg/,
  /(tox|\.?pytest|\.?mypy|alembic)\.ini/,
  /\.(flake8|coveragerc|pypirc)|pip\.(conf|ini)/,
  /\.aws\/(config|credentials)/,
];

/** Each is tried on the whole path, in lower case and with a slash before it. */
const DIALECTS: readonly (readonly [dialect: string, name: RegExp])[] = [
  ['python', new RegExp(`/(${PYTHON.map(({ source }) => source).join('|')})$`)],
  ['systemd', new RegExp(`\\.(${UNIT})(\\.d/[^/]+\\.conf)?$`)],
  ['git', /[./]gitconfig$|\/\.gitmodules$|[./]git\/config$/],
  ['php', /\/php\.ini(-development|-production)?$/],
  // OpenSSL's files share the extension, but not the syntax.
  ['mysql', /\/(?!openssl|ssleay)[^/]*\.cnf$|\/my\.ini$/],
  ['editorconfig', /\.editorconfig$/],
  ['desktop', /\.desktop$/],
];

function normalized(fileName: string): string {
  return `/${fileName.toLowerCase().replaceAll('\\', '/')}`;
}

/** The dialect of `ini` that a file's name stands for, if any. */
export function dialectOfFile(fileName: string): string | undefined {
  const path = normalized(fileName);
  return DIALECTS.find(([, name]) => name.test(path))?.[0];
}

/** npm's settings are plain INI. */
export function isNpmFile(fileName: string): boolean {
  return /\/\.?npmrc$/.test(normalized(fileName));
}

/** Such as `.env.local`. */
export function isEnvFile(fileName: string): boolean {
  return /\/\.env\.[^/]+$/.test(normalized(fileName));
}
