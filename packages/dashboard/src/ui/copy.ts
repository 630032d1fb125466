import { toast } from './toast.tsx';

export async function copy(text: string, done = 'Copied'): Promise<void> {
  try {
    await navigator.clipboard.writeText(text);
    toast(done);
  } catch {
    toast('This browser would not copy it. Select it and copy it yourself.', 'danger');
  }
}
