import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';

export function mount(tree) {
  const root = createRoot(document.body.appendChild(document.createElement('div')));
  flushSync(() => root.render(tree));
}
