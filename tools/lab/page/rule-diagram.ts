import { byId, element } from '../../../src/playground/parts/dom';
import type { WrittenRule } from '../../compile/antlr-ng/syntax';
import { railroadOf } from '../../manual/railroad';

/** In characters. Drawing is done on the page's own thread. */
const LONGEST_RULE = 3000;

/** A picture shrinks to fit, but only for as long as it can be read. */
const SMALLEST_SCALE = 0.62;
const LARGEST_SCALE = 0.85;

export function showRule(rule: WrittenRule | undefined, text: string): void {
  const frame = byId('diagram', HTMLElement);
  if (rule === undefined || rule.end - rule.start > LONGEST_RULE) {
    const hint = rule
      ? `The rule ${rule.name} is too long to draw.`
      : 'Put the cursor in a rule to see it drawn.';
    return frame.replaceChildren(element('p', 'hint', hint));
  }
  const picture = railroadOf(rule, text).toSVG() as SVGElement;
  const [width, height] = ['width', 'height'].map((side) => Number(picture.getAttribute(side)));
  const fitting = Math.min(frame.clientWidth / width, frame.clientHeight / height);
  const scale = Math.min(Math.max(fitting, SMALLEST_SCALE), LARGEST_SCALE);
  picture.setAttribute('width', String(Math.floor(width * scale)));
  picture.setAttribute('height', String(Math.floor(height * scale)));
  picture.role = 'img';
  picture.ariaLabel = `The rule ${rule.name}`;
  frame.replaceChildren(element('h2', '', rule.name), picture);
}
