import { element } from './dom';
import { VIEWS, type View } from '../state/views';

/** The choice of a view. As a tab list, it is one stop for Tab, and the arrow keys move within it. */
export class Tabs {
  private readonly tabs = VIEWS.map(({ title }) => element('button', 'tab', title));
  private index = 0;

  constructor(
    list: HTMLElement,
    private readonly panel: HTMLElement,
    onChange: () => void,
  ) {
    const choose = (index: number): void => {
      this.view = VIEWS[index];
      this.tabs[index].focus();
      onChange();
    };
    this.tabs.forEach((tab, index) => {
      tab.id = `tab-${VIEWS[index].name}`;
      tab.role = 'tab';
      tab.setAttribute('aria-controls', panel.id);
      tab.addEventListener('click', () => choose(index));
    });
    list.append(...this.tabs);
    list.addEventListener('keydown', (event) => {
      const targets: Record<string, number | undefined> = {
        ArrowLeft: this.index - 1,
        ArrowRight: this.index + 1,
        Home: 0,
        End: -1,
      };
      const target = targets[event.key];
      if (target === undefined || event.altKey) return;
      event.preventDefault();
      choose((target + VIEWS.length) % VIEWS.length);
    });
  }

  get view(): View {
    return VIEWS[this.index];
  }

  set view(view: View) {
    this.index = VIEWS.indexOf(view);
    this.tabs.forEach((tab, index) => {
      tab.ariaSelected = String(index === this.index);
      tab.tabIndex = index === this.index ? 0 : -1;
    });
    this.panel.setAttribute('aria-labelledby', this.tabs[this.index].id);
  }
}
