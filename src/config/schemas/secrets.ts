// A schema library words its own messages, and many of them quote the value.
import { valuesIn } from '../../core/data/access';
import type { Path } from '../../core/data/path';
import { isScalar } from '../../core/data/value';
import { overlap, type Layers, type VariableLayer } from '../layers';

/** How zod, valibot and arktype end a message with what they found, even after a transform. */
const FINDING = /[,:.]? (but )?received\b.*| \(was .*/is;

/** A shorter value, such as `1` or `on`, turns up in other words and other messages by chance. */
const SHORTEST_DISTINCTIVE = 6;

/** A message about the value at a path. Undefined if it cannot be had without a variable's value. */
export function withoutSecrets(message: string, path: Path, layers: Layers): string | undefined {
  const isAbout = (layer: VariableLayer): boolean => overlap(layer.path, path);
  const { variables } = layers;
  const demand = variables.some(isAbout) ? message.replace(FINDING, '') : message;
  const lowerCase = demand.toLowerCase();
  const isShown = (layer: VariableLayer): boolean =>
    spellingsOf(layer).some((spelling) =>
      spelling.length >= SHORTEST_DISTINCTIVE
        ? lowerCase.includes(spelling)
        : isAbout(layer) && hasWord(lowerCase, spelling),
    );
  return variables.some(isShown) ? undefined : demand;
}

/** In lower case: the text, and each value that it was read as, bare and escaped. */
function spellingsOf({ text, value }: VariableLayer): string[] {
  const scalars = [...valuesIn([text, value])].map(([, each]) => each).filter(isScalar);
  return scalars
    .map((scalar) => String(scalar).trim().toLowerCase())
    .flatMap((bare) => (bare === '' ? [] : [bare, JSON.stringify(bare).slice(1, -1)]));
}

function hasWord(text: string, word: string): boolean {
  const escaped = word.replace(/\W/g, '\\$&');
  return new RegExp(`(?<![a-z\\d])${escaped}(?![a-z\\d])`).test(text);
}
