/** Contents by path from the project's root. */
export type Files = Record<string, string>;
