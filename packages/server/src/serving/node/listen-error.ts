import { codeOf, SetupError } from '../../database/index.ts';

export function explainListenError(
  error: unknown,
  { host, port }: { host: string; port: number },
): SetupError {
  const code = codeOf(error);
  if (code === 'EADDRINUSE') {
    return new SetupError(`Port ${port} is taken. Stop what uses it, or set PORT to another port.`);
  }
  if (code === 'EACCES')
    return new SetupError(`This user may not listen on port ${port}. Set PORT to 1024 or more.`);
  return new SetupError(`Cannot listen on ${host} (${code}). Set HOST to an address of this machine.`);
}
