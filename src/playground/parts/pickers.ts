import { editionNamed } from '../../yini/edition';
import { EDITIONS } from '../../yini/options';
import { byId } from './dom';
import { isYini, MODES, OFFERED_FORMATS, type Draft } from '../state/draft';

type Choices = Omit<Draft, 'text'>;

/** The pickers for the format, the mode and the edition. */
export class Pickers {
  private readonly format = byId('format', HTMLSelectElement);
  private readonly mode = byId('mode', HTMLSelectElement);
  private readonly edition = byId('edition', HTMLSelectElement);

  constructor(group: HTMLElement, onChange: () => void) {
    this.format.append(...OFFERED_FORMATS.map(({ name, title }) => new Option(title, name)));
    this.mode.append(...MODES.map((mode) => new Option(mode)));
    for (const name of [undefined, ...EDITIONS]) {
      const { meanings } = editionNamed(name);
      this.edition.append(
        Object.assign(new Option(meanings.name, name ?? ''), { title: meanings.title }),
      );
    }
    group.addEventListener('change', () => {
      this.disableIdleMode();
      onChange();
    });
  }

  get choices(): Choices {
    return {
      format: OFFERED_FORMATS[this.format.selectedIndex],
      mode: MODES[this.mode.selectedIndex],
      edition: EDITIONS.find((name) => name === this.edition.value),
    };
  }

  set choices({ format, mode, edition }: Choices) {
    this.format.value = format.name;
    this.mode.value = mode;
    this.edition.value = edition ?? '';
    this.disableIdleMode();
  }

  private disableIdleMode(): void {
    this.mode.disabled = !isYini(this.choices);
  }
}
