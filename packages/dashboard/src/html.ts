import { themeIn } from './ui/theme.ts';

interface Page {
  /** The address of the bundle that calls `mount`. */
  script: string;
  stylesheet: string;
  /** The one in the response's Content-Security-Policy. */
  nonce: string;
  /** The request's Cookie header, which says what theme was chosen. */
  cookie?: string | undefined;
}

const escaped = (text: string): string => text.replace(/[&"<>]/g, (mark) => `&#${mark.charCodeAt(0)};`);

/** The page to send for every address of a dashboard that has no app around it. */
export function dashboardHtml({ script, stylesheet, nonce, cookie = '' }: Page): string {
  const theme = themeIn(cookie);
  return `<!doctype html>
<html lang="en" style="color-scheme: ${theme === 'system' ? 'light dark' : theme}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<link rel="icon" href="data:,">
<link rel="stylesheet" href="${escaped(stylesheet)}">
<script type="module" src="${escaped(script)}" nonce="${escaped(nonce)}"></script>
</head>
<body style="margin: 0">
<div id="ambit"></div>
<noscript>The dashboard needs JavaScript.</noscript>
</body>
</html>
`;
}
