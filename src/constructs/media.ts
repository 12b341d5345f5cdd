import { Construct } from 'constructs';
import type { ImageOptions, MediaLibraryOptions } from './generated/options';
import { holderOf } from './scope';
import type { StoragePool } from './storage-pool';

export interface MediaLibraryProps extends Omit<MediaLibraryOptions, 'pool'> {
  /** Storage pool that holds it, or the name of one that exists. */
  readonly pool: StoragePool | string;
}

/** The virtual media library. A PowerSystem has at most one. */
export class MediaLibrary extends Construct {
  constructor(scope: Construct, id: string, props: MediaLibraryProps) {
    super(scope, id);
    holderOf(this, 'system').declaration.place(this, ['media_library'], props);
  }
}

export interface IsoImageProps extends ImageOptions {
  /** Name in the library. Default: the construct's id. */
  readonly name?: string;
}

/** A read-only image in the MediaLibrary around it. */
export class IsoImage extends Construct {
  /** Name in the library. */
  readonly name: string;

  constructor(scope: Construct, id: string, { name = id, ...props }: IsoImageProps = {}) {
    super(scope, id);
    this.name = name;
    holderOf(this, 'media_library').declaration.place(this, ['media_library', 'images', name], props, name);
  }
}

export interface OpticalDriveProps {
  /** The image in the drive, or the name of one in the media library. Default: empty. */
  readonly media?: IsoImage | string;
}

/** The virtual optical drive of the Partition around it. */
export class OpticalDrive extends Construct {
  /** What a boot order calls it. */
  readonly device = 'optical';

  constructor(scope: Construct, id: string, props: OpticalDriveProps = {}) {
    super(scope, id);
    const { declaration, path } = holderOf(this, 'partitions');
    declaration.place(this, [...path, 'optical'], props, this.device);
  }
}
