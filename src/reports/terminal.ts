import type picocolors from 'picocolors';

export type Colors = ReturnType<typeof picocolors.createColors>;

/** Control characters, line separators, and the marks that reorder text. */
const UNSAFE = /[\p{Cc}\p{Cs}\p{Bidi_Control}\u2028\u2029\uFFFE\uFFFF]/gu;

/** Text from a device or a user as one line that cannot move the cursor, recolour the screen or hide a part. */
export function plain(text: string): string {
  return text
    .replace(/\s*\n\s*/g, ' ')
    .replace(UNSAFE, (mark) => (mark === '\t' ? ' ' : `\\u${mark.charCodeAt(0).toString(16).padStart(4, '0')}`));
}

/** The same for text whose line breaks matter, such as a device's own error. */
export function plainLines(text: string, indent = ''): string {
  return text.trimEnd().split(/\r?\n/).map(plain).join(`\n${indent}`);
}
