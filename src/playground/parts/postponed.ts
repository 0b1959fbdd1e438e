/** Runs the action after a delay. A new call replaces the one that is waiting. */
export function postponed(action: () => void): (milliseconds: number) => void {
  let timer: number | undefined;
  return (milliseconds) => {
    window.clearTimeout(timer);
    timer = window.setTimeout(action, milliseconds);
  };
}
