import { createStore } from './store.ts';

export const themes = ['system', 'light', 'dark'] as const;
export type Theme = (typeof themes)[number];

// A cookie, so that a server can send the empty page in the right colour and nothing flashes.
const themeCookie = 'ambit-theme';

/** The theme that a Cookie header, or `document.cookie`, asks for. */
export function themeIn(cookies: string): Theme {
  const pairs = cookies.split(/;\s*/);
  return themes.find((theme) => pairs.includes(`${themeCookie}=${theme}`)) ?? 'system';
}

export const currentTheme = createStore<Theme>(themeIn(globalThis.document?.cookie ?? ''));

export function chooseTheme(theme: Theme): void {
  currentTheme.set(theme);
  // biome-ignore lint/suspicious/noDocumentCookie: the Cookie Store API is absent on plain HTTP
  document.cookie = `${themeCookie}=${theme}; path=/; max-age=31536000; samesite=lax`;
}
