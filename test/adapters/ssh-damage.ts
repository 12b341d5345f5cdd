import fc from 'fast-check';

/** `text` with a stretch cut out and some noise, free of `except`, put in its place. */
export function damaged(text, except = /(?!)/) {
  const noise = fc.oneof(fc.string(), fc.string({ unit: 'binary' }), fc.constantFrom('', '\n', ' ', '\r', '\0'));
  return fc
    .tuple(
      fc.nat(text.length),
      fc.oneof(fc.nat(3), fc.nat(text.length)),
      noise.filter((part) => !except.test(part)),
    )
    .map(([at, length, part]) => text.slice(0, at) + part + text.slice(at + length));
}
