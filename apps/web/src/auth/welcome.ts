/** Sends a successful sign-in to the profile page first, which then leads on to where it was going. */
export async function leadToWelcome(response: Response): Promise<Response> {
  const headers = new Headers(response.headers);
  const location = headers.get('location');
  if (!location) {
    // next-auth's own client asks for the address as JSON instead.
    const { url } = await response.json();
    return Response.json({ url: welcomeBefore(url) }, { headers });
  }
  headers.set('location', welcomeBefore(location));
  return new Response(null, { status: response.status, headers });
}

function welcomeBefore(destination: string): string {
  const { origin, pathname, search } = new URL(destination);
  return `${origin}/account?${new URLSearchParams({ welcome: '1', next: pathname + search })}`;
}
