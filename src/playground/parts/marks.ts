// What is drawn over the text of an editor: its colours, and the place of the chosen node.
import { StateEffect, StateField, type Extension } from '@codemirror/state';
import { Decoration, EditorView, WidgetType, type DecorationSet } from '@codemirror/view';
import type { Span } from '../../core/text/source';
import { COLOURS, type Coloured } from '../../formats/colours';
import { element } from './dom';

const setColours = StateEffect.define<DecorationSet>();
const setChosen = StateEffect.define<DecorationSet>();

const COLOUR_MARKS = Object.fromEntries(
  COLOURS.map((colour) => [colour, Decoration.mark({ class: `colour-${colour}` })]),
);

/** Stands for a node without text, such as a token that error recovery made up. */
class Gap extends WidgetType {
  toDOM(): HTMLElement {
    return element('span', 'chosen-gap');
  }
}

export const marks: Extension = [
  StateField.define<DecorationSet>({
    create: () => Decoration.none,
    // The old colours move with the text until the new ones come.
    update: (colours, { effects, changes }) =>
      effects.find((effect) => effect.is(setColours))?.value ?? colours.map(changes),
    provide: (field) => EditorView.decorations.from(field),
  }),
  StateField.define<DecorationSet>({
    create: () => Decoration.none,
    update: (chosen, { effects, docChanged }) =>
      effects.find((effect) => effect.is(setChosen))?.value ??
      (docChanged ? Decoration.none : chosen),
    provide: (field) => EditorView.outerDecorations.from(field),
  }),
];

export function colouring(stretches: Iterable<Coloured>): StateEffect<DecorationSet> {
  const ranges = Array.from(stretches, ({ start, end, colour }) =>
    COLOUR_MARKS[colour].range(start, end),
  );
  return setColours.of(Decoration.set(ranges));
}

export function choosing(span?: Span, text = ''): StateEffect<DecorationSet> {
  if (span === undefined) return setChosen.of(Decoration.none);
  const { start, end } = span;
  const isUnseen = /^\n*$/.test(text);
  return setChosen.of(
    Decoration.set(
      isUnseen
        ? Decoration.widget({ widget: new Gap() }).range(start)
        : Decoration.mark({ class: 'chosen' }).range(start, end),
    ),
  );
}
