import { read } from '../../api/formats';
import { converted } from '../conversion/test-support/converted';

/** Lines are parted by `|`. Gives those that conversion warns of. */
function moved(fileName: string, text: string): string[] {
  const lines = text.split('|');
  return converted(lines.join('\n'), { fileName })
    .warnings.filter((warning) => warning.includes('moves up'))
    .map((warning) => lines[parseInt(warning) - 1]);
}

test.each([
  ['.editorconfig', '[*]|a=1|[*.md]|b=2|[*]|c=3|B=4', ['B=4']],
  ['.editorconfig', '[*]|a=1|[*.md]|a=2|[*]|a=3', ['a=3']],
  ['.editorconfig', 'root=true|[*]|a=1|[*.md]|a=2|[*]|b=3', []],
  ['.gitconfig', '[user]|name=a|[include]|path=x|[user]|email=b', ['email=b']],
  ['.gitconfig', '[include]|path=x|[user]|name=a|[include]|path=y', ['path=y']],
  ['.gitconfig', '[includeIf "a"]|path=x|[user]|name=a|[includeIf "b"]|path=y', ['path=y']],
  ['.gitconfig', '[remote "a"]|url=a|[include]|path=x|[remote "b"]|url=b', ['url=b']],
  ['.gitconfig', '[credential "https://a"]|helper=a|[credential]|helper=b', ['helper=b']],
  ['.gitconfig', '[include]|path=x|path=y|[user]|name=a|[core]|bare|[user]|email=b', []],
  ['.gitconfig', '[user]|name=a|[core]|bare|[user]|email=b|[include]|path=x', []],
  ['a.timer', '[Timer]|OnBootSec=1|[Unit]|[Timer]|OnCalendar=|OnBootSec=2', ['OnBootSec=2']],
  ['a.service', '[Unit]|ConditionHost=a|ConditionUser=b|ConditionHost=', ['ConditionHost=']],
  ['a.socket', '[Socket]|ListenStream=1|ListenDatagram=2|ListenStream=3', ['ListenStream=3']],
  ['a.service', '[Service]|ExecStart=a|[Unit]|After=|[Service]|ExecStart=|ExecStart=b', []],
  ['a.service', '[Service]|Environment=a|User=b|Environment=c', []],
  ['my.cnf', '[mysqld]|port=1|[server]|skip-log_bin|[mysqld]|log-bin|user=a', ['log-bin']],
  ['a.ini', '[a]|b=1|[c]|d=2|[a]|d=3', []],
])('in %s, %j loses the order of %j', (fileName, text, expected) => {
  expect(moved(fileName, text)).toEqual(expected);
});

test('a plain read has no warning about the order', () => {
  const onWarning = jest.fn();
  read('[*]\n[*.md]\nb=2\n[*]\nb=4', { fileName: '.editorconfig', onWarning });
  expect(onWarning).not.toHaveBeenCalled();
});
