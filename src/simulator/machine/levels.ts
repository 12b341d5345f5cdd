import type { Machine } from './state';

export const compareLevels = (left: string, right: string): number =>
  left.localeCompare(right, 'en', { numeric: true });

export const isAtLevel = ({ vios }: Machine, level: string): boolean => compareLevels(vios.level, level) >= 0;
