import { element } from './dom';

/** The choice of a view. As a tab list, it is one stop for Tab, and the arrow keys move within it. */
export class Tabs<View extends { readonly name: string; readonly title: string }> {
  private readonly tabs: readonly HTMLButtonElement[];
  private index = 0;

  constructor(
    list: HTMLElement,
    private readonly panel: HTMLElement,
    readonly views: readonly View[],
    onChange: () => void,
  ) {
    this.tabs = views.map(({ title }) => element('button', 'tab', title));
    const choose = (index: number): void => {
      this.view = views[index];
      this.tabs[index].focus();
      onChange();
    };
    this.tabs.forEach((tab, index) => {
      tab.id = `tab-${views[index].name}`;
      tab.role = 'tab';
      tab.setAttribute('aria-controls', panel.id);
      tab.addEventListener('click', () => choose(index));
    });
    list.replaceChildren(...this.tabs);
    list.onkeydown = (event) => {
      const targets: Record<string, number | undefined> = {
        ArrowLeft: this.index - 1,
        ArrowRight: this.index + 1,
        Home: 0,
        End: -1,
      };
      const target = targets[event.key];
      if (target === undefined || event.altKey) return;
      event.preventDefault();
      choose((target + views.length) % views.length);
    };
  }

  get view(): View {
    return this.views[this.index];
  }

  set view(view: View) {
    this.index = this.views.indexOf(view);
    this.tabs.forEach((tab, index) => {
      tab.ariaSelected = String(index === this.index);
      tab.tabIndex = index === this.index ? 0 : -1;
    });
    this.panel.setAttribute('aria-labelledby', this.tabs[this.index].id);
  }
}
