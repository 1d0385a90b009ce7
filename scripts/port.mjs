import { serve } from './server.mjs';

/** A loopback port that was free a moment ago, for a program that must be told its port. */
export async function sparePort() {
  const { origin, close } = await serve('.');
  await close();
  return Number(new URL(origin).port);
}
