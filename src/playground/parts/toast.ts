import { byId } from './dom';
import { postponed } from './postponed';

const TOAST_MILLISECONDS = 4000;

const hideLater = postponed(() => byId('toast', HTMLElement).replaceChildren());

export function tell(message: string): void {
  byId('toast', HTMLElement).textContent = message;
  hideLater(TOAST_MILLISECONDS);
}

/** False if the browser does not allow it. */
export async function copied(text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    return false;
  }
}

export async function copyAddress(): Promise<void> {
  tell((await copied(location.href)) ? 'Link copied.' : 'The link is in the address bar.');
}
