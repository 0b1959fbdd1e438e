import { grammar, T } from '../../../generated/yini/grammar';
import { Source } from '../text/source';
import type { Recovery, Token } from './contract';
import { engineNamed } from './engines';

describe.each(['table', 'reference'] as const)('the %s engine', (name) => {
  function eventsOf(text: string, repair: Recovery<string>['repair']): string[] {
    const source = new Source(text);
    const events: string[] = [];
    class Recorder {
      noticedTokens = [T.LINE_COMMENT];
      notice(token: Token) {
        events.push(`notice ${source.slice(token)}`);
      }
      fault(fault: string) {
        events.push(`fault ${fault}`);
      }
      enterMember(first: Token) {
        events.push(`enter ${source.slice(first)}`);
      }
      exitMember({ start }: Token, { end }: Token) {
        events.push(`exit ${source.slice({ start, end })}`);
      }
    }
    engineNamed(name)({ grammar, source, listener: new Recorder(), recovery: { repair } });
    return events;
  }

  test('gives hidden tokens and faults ahead of the exits that follow them', () => {
    const events = eventsOf('a = 1 // one\nb = 2 ?', ({ token }) => ({
      fault: 'stray',
      skipTo: token.end,
    }));
    expect(events).toEqual([
      ...['enter a', 'notice // one', 'exit a = 1'],
      ...['enter b', 'fault stray', 'exit b = 2'],
    ]);
  });

  test('tells the recovery which rules are open and what could follow', () => {
    const events = eventsOf('a = [1', (stall) => ({
      fault: `${[...stall.openRules()].map((rule) => rule.name)} ${stall.expects(T.COMMA)}`,
      insert: [T.CLOSE_BRACKET],
    }));
    expect(events).toEqual(['enter a', 'fault member true', 'exit a = [1']);
  });

  test('refuses a repair that would never get on', () => {
    expect(() => eventsOf('?', () => ({}))).toThrow('neither skipped nor inserted');
    expect(() => eventsOf('?', () => ({ insert: [T.COMMA] }))).toThrow('cannot stand');
  });
});
