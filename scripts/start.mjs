// Serves the site on loopback: at PORT or 8000, or at any free port if that one cannot be had.
import { serveSite } from './site/files.mjs';

const port = Number(process.env.PORT ?? 8000);
const { address } = await serveSite({ port }).catch((fault) => {
  if (!['EADDRINUSE', 'EACCES'].includes(fault.code)) throw fault;
  return serveSite();
});
console.log(`The site is at ${address}\nPress Ctrl+C to stop.`);
