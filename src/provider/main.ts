import { shakeHands } from './wire/handshake';

async function main(): Promise<void> {
  // Ctrl-C reaches Terraform too, which then asks us to stop.
  process.on('SIGINT', () => undefined);
  const handshake = await shakeHands(process.env);
  // The build keeps this module as text until here. Loading it never yields, so no connection is missed.
  const { start } = await import('./start');
  start(handshake);
}

main().catch((error: Error) => {
  console.error(error.message);
  process.exit(1);
});
