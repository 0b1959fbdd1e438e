import { CONVERT_CODES } from '../../core/diagnostics/yini-error';
import type { Written } from '../../core/editing/opened';
import type { Codec, FormatOptions } from '../codec';
import type { ListenerSetting } from '../kit/read/data-listener';
import { grammarReader } from '../kit/read/grammar-reader';
import type { Dialect } from './dialect';
import { IniEditor } from './edit/editor';
import { lostOrders } from './order';
import { namingOf } from './names/naming';
import { IniListener } from './read/listener';
import { recoveryOf } from './read/recovery';
import type { Statement } from './read/statement';
import { Admission } from './write/admission';
import { Speller } from './write/speller';
import { writeIni } from './write/writer';

/** A dialect, and its listener if the common one will not do. */
export interface Member extends Dialect {
  readonly Listener?: new (setting: ListenerSetting, dialect: Dialect) => IniListener;
}

/** The codec of a member of the INI family, which the settings may choose. No content tells it. */
export function familyCodec(memberOf: (settings: FormatOptions['settings']) => Member): Codec {
  const spellerOf = ({ settings }: FormatOptions): Speller =>
    new Speller(memberOf(settings), (text) => open(text, { settings }));

  const open = grammarReader<IniListener>({
    grammar: ({ settings }) => memberOf(settings).grammar,
    invalidEncoding: CONVERT_CODES['invalid-encoding'],
    listener(setting) {
      const member = memberOf(setting.settings);
      return new (member.Listener ?? IniListener)(setting, member);
    },
    recovery: ({ settings, source }) => recoveryOf(memberOf(settings), source),
    access({ data, outline, statements }, { source, settings }) {
      const speller = spellerOf({ settings });
      const { admit } = new Admission(speller);
      return { editor: new IniEditor({ source, data, outline, admit }, statements, speller) };
    },
  });

  return {
    open(input, options) {
      const opened = open(input, options);
      const member = memberOf(options.settings);
      const editor = (): IniEditor | undefined => opened.editor as IniEditor | undefined;
      const statements = (): readonly Statement[] => editor()?.statements.all ?? [];
      // Not a spread, which would run the getters that make an outline or an editor on demand.
      return Object.assign(opened, namingOf(member, opened.data, statements), {
        losses: () => (member.orderRules ? lostOrders(statements(), member.orderRules) : []),
        misreadings: ({ path }: Written) => (member.flawOf && editor()?.misreadingsAt(path)) ?? [],
      });
    },
    admit: (options) => new Admission(spellerOf(options)).admit,
    write: (data, options) => writeIni(spellerOf(options), data),
    comments: ({ settings }) => memberOf(settings).comments,
    recognize: () => undefined,
  };
}
