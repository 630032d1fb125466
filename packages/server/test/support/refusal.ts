import { isTRPCClientError } from '@trpc/client';

/** How the API refused a call. It throws if the call went through. */
export async function refusalOf(call: Promise<unknown>) {
  const error = await call.then(
    () => new Error('The call was expected to be refused, but it succeeded.'),
    (thrown) => thrown,
  );
  if (!isTRPCClientError(error)) throw error;
  const { code, fields } = error.data ?? {};
  return {
    code: code as string,
    message: error.message,
    fields: fields as Record<string, string> | undefined,
  };
}

export async function codeOf(call: Promise<unknown>) {
  return (await refusalOf(call)).code;
}
