// The ports promise to read as the main reader does under any edition, or to refuse its tables.
import { ourAnswer, type Answer, type TablePorts } from '../ports/agreement/edition-answers';
import type { Finding, Rivals } from './trial';

export function rivalsOf(
  ports: TablePorts,
  onRefusal?: (language: string, refusal: string) => void,
): Rivals {
  return async (edition, texts, modes = []) => {
    const readings = texts.map((text, index) => ({
      text,
      mode: modes[index] ?? (index % 4 === 3 ? 'strict' : 'lenient'),
    }));
    const ours = readings.map((reading) => shown(ourAnswer(edition, reading)));
    return Object.entries(await ports.ask(edition, readings)).flatMap(([language, reply]) => {
      if ('refusal' in reply) onRefusal?.(language, reply.refusal);
      const theirs = 'refusal' in reply ? [] : reply.answers.map(shown);
      const differences = theirs.flatMap((answer, index): Finding | [] => {
        if (answer === ours[index]) return [];
        const { text, mode } = readings[index];
        const detail = `in ${mode} mode it answers: ${answer}; the main reader: ${ours[index]}`;
        return { promise: agreementOf(language), text, detail };
      });
      return differences.sort((a, b) => `${a.text}`.length - `${b.text}`.length).slice(0, 1);
    });
  };
}

export function agreementOf(language: string): string {
  return `the ${language} port agrees`;
}

/** Recovery may name a first error otherwise than a port, which has none. */
function shown({ verdict, detail = '', diagnostics }: Answer): string {
  return [verdict, detail, ...(verdict === 'accepted' ? diagnostics : [])].join(' ').trim();
}
