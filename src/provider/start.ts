import { createProvider } from './provider';
import type { Handshake } from './wire/handshake';
import { serve } from './wire/server';

export function start(handshake: Handshake): void {
  serve(createProvider(), handshake);
}
