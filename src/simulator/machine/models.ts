import { firmwareImage, viosUpdate } from './images';
import type { Model } from './state';

interface ModelFacts {
  typeModel: string;
  /** The first part of its location codes. */
  unit: string;
  product: string;
  firmware: string;
  viosLevel: string;
  compatibilityModes: string[];
  /** Live resizing, memory sharing and `-migrate`. */
  modern: boolean;
  /** The newer system firmware that a new blade holds, by file name. */
  images: Record<string, Buffer>;
  update: Buffer;
}

export const MODELS: Record<Model, ModelFacts> = {
  js21: {
    typeModel: '8844-51X',
    unit: 'U788D.001',
    product: 'IBM BladeCenter JS21',
    firmware: 'MB240_470_013',
    viosLevel: '1.5.2.1-FP-11.1',
    compatibilityModes: ['default'],
    modern: false,
    images: { 'mb-240.470.014_anyos_ppc64.img': firmwareImage('MB240_470_014') },
    update: viosUpdate('1.5.2.6-FP-11.1'),
  },
  ps700: {
    typeModel: '8406-70Y',
    unit: 'U78A5.001',
    product: 'IBM BladeCenter PS700',
    firmware: 'AA730_159',
    viosLevel: '2.2.5.00',
    compatibilityModes: ['default', 'POWER6', 'POWER6+', 'POWER7'],
    modern: true,
    images: { '01AA730_165_035.img': firmwareImage('AA730_165') },
    update: viosUpdate('2.2.6.10'),
  },
};
