/**
 * Lets the page have its turn. Timers that are due go first only if this waits on one too; but timers are slowed down
 * in a tab that is out of sight, and after one another. A message in between spares it both.
 */
export async function pause(): Promise<void> {
  const { port1, port2 } = new MessageChannel();
  await new Promise((resume) => {
    port1.onmessage = resume;
    port2.postMessage(null);
  });
  port1.close();
  if (!document.hidden) await new Promise((resume) => setTimeout(resume));
}
