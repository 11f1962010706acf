import { Observable } from './observable.ts';
import { recall, remember } from './remembered.ts';

export type Theme = 'light' | 'dark';

const prefersDark = matchMedia('(prefers-color-scheme: dark)');

/** The system's, unless the user has chosen. */
function applyTheme(): Theme {
  const chosen = recall('theme');
  const wanted = chosen === 'light' || chosen === 'dark' ? chosen : prefersDark.matches ? 'dark' : 'light';
  document.documentElement.dataset.theme = wanted;
  return wanted;
}

export const theme = new Observable(applyTheme());
prefersDark.addEventListener('change', () => (theme.value = applyTheme()));

export function chooseTheme(chosen: Theme): void {
  remember('theme', chosen);
  theme.value = applyTheme();
}
