import type { ReactNode } from 'react';
import styles from './demo.module.css';

const words = { low: 'Low', normal: 'Normal', high: 'High', urgent: 'Urgent' };

export function PriorityCell({ value }: { value: keyof typeof words }): ReactNode {
  return (
    <span className={styles.priority} data-priority={value}>
      {words[value]}
    </span>
  );
}
