import Link from 'next/link';
import type { ReactNode } from 'react';

export const metadata = { title: 'The shop' };

export default function Layout({ children }: { children: ReactNode }) {
  return (
    <html lang="en">
      <head>
        <link rel="stylesheet" href="/shop.css" />
      </head>
      <body>
        <div id="shop">{children}</div>
        <footer className="flex border text-sm">
          <h2>The shop</h2>
          <Link href="/" className="link">
            Shop window
          </Link>
          <Link href="/staff/r/book">Stock</Link>
          <ul className="overlay">
            <li className="sr-only">Since 1921</li>
          </ul>
          <button type="button">Basket</button>
        </footer>
      </body>
    </html>
  );
}
