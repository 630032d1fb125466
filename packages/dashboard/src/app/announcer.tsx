import { type ReactNode, useEffect, useRef, useState } from 'react';
import { usePath } from '../routing/index.ts';

/** Tells a screen reader the new page's title, as the browser does after a page load. */
export function Announcer(): ReactNode {
  const path = usePath();
  const announced = useRef(path);
  const [title, setTitle] = useState('');
  useEffect(() => {
    if (announced.current !== path) setTitle(document.title);
    announced.current = path;
  }, [path]);
  return (
    <p aria-live="assertive" className="sr-only top-0">
      {title}
    </p>
  );
}
