import { toast } from './toast.tsx';

/** For a mutation that has no form in which to show how it went. */
export function toasts(success: string): { onSuccess(): void; onError(error: { message: string }): void } {
  return { onSuccess: () => toast(success), onError: ({ message }) => toast(message, 'danger') };
}
