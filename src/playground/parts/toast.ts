import { byId } from './dom';
import { postponed } from './postponed';

const TOAST_MILLISECONDS = 4000;

const hideLater = postponed(() => byId('toast', HTMLElement).replaceChildren());

export function tell(message: string): void {
  byId('toast', HTMLElement).textContent = message;
  hideLater(TOAST_MILLISECONDS);
}

export async function copyAddress(): Promise<void> {
  try {
    await navigator.clipboard.writeText(location.href);
    tell('Link copied.');
  } catch {
    tell('The link is in the address bar.');
  }
}
