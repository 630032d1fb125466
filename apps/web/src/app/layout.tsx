import { cookies } from 'next/headers';
import type { ReactNode } from 'react';

export default async function RootLayout({ children }: { children: ReactNode }): Promise<ReactNode> {
  // Reading a cookie also makes Next render each request, which its scripts need to get their nonce.
  const theme = (await cookies()).get('ambit-theme')?.value;
  return (
    <html lang="en" style={{ colorScheme: theme === 'light' || theme === 'dark' ? theme : 'light dark' }}>
      <body style={{ margin: 0 }}>{children}</body>
    </html>
  );
}
