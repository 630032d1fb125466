// In order, because each browser also names those that it descends from.
const browsers = Object.entries({
  Edge: /Edg/,
  Opera: /OPR/,
  Firefox: /Firefox|FxiOS/,
  Chrome: /Chrome|CriOS/,
  Safari: /Safari/,
});
const systems = Object.entries({
  Android: /Android/,
  iOS: /iPhone|iPad/,
  Windows: /Windows/,
  macOS: /Mac OS/,
  ChromeOS: /CrOS/,
  Linux: /Linux/,
});

/** Enough for someone to tell their own sign-ins apart, such as "Firefox on Linux". */
export function browserName(userAgent: string | null): string {
  const [browser = 'An unknown browser', system] = [browsers, systems].map(
    (names) => names.find(([, mark]) => mark.test(userAgent ?? ''))?.[0],
  );
  return system ? `${browser} on ${system}` : browser;
}
