/** `/` searches, and `j` and `k` step through the snapshots. */
export function onKey(event: KeyboardEvent): void {
  const search = document.querySelector<HTMLElement>('input[type=search]');
  if (event.ctrlKey || event.metaKey || event.altKey || event.target === search) return;
  if (event.key === '/') search?.focus();
  else if (event.key === 'j' || event.key === 'k') step(event.key === 'j' ? 1 : -1);
  else return;
  event.preventDefault();
}

function step(direction: 1 | -1): void {
  const cards = [...document.querySelectorAll('.card')];
  const next = cards[cards.findIndex((card) => card.contains(document.activeElement)) + direction];
  next?.querySelector('a')?.focus({ preventScroll: true });
  next?.scrollIntoView();
  if (!next) document.querySelector<HTMLElement>(`.pager [rel=${direction > 0 ? 'next' : 'prev'}]`)?.focus();
}
