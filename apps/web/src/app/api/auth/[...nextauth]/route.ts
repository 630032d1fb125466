import type { NextRequest } from 'next/server';
import NextAuth from 'next-auth';
import { type Attempt, authOptions } from '../../../../auth/auth-options.ts';
import type { Failure } from '../../../../auth/failure.ts';
import { leadToWelcome } from '../../../../auth/welcome.ts';

async function handle(request: NextRequest, context: RouteContext): Promise<Response> {
  const attempt: Attempt = {};
  const response: Response = await NextAuth(request, context, authOptions(request, attempt));
  if (attempt.failure) return refusal(attempt.failure);
  return attempt.signIn?.first ? leadToWelcome(response) : response;
}

/** It leaves the cookie alone, so that the person can sign out once the API answers again. */
function refusal({ code, message }: Failure): Response {
  const error = code ? message : 'The service is unavailable just now.';
  return Response.json({ error }, { status: code === 'TOO_MANY_REQUESTS' ? 429 : 503 });
}

interface RouteContext {
  params: Promise<{ nextauth: string[] }>;
}

export { handle as GET, handle as POST };
