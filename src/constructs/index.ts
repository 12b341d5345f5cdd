export { type BootDevice, BootOrder, type BootOrderProps, type NetworkBootDevice } from './boot-order';
export { Chassis, type ChassisProps } from './chassis';
export { FibreChannelAdapter, type FibreChannelAdapterProps } from './fibre-channel';
export { Firmware, type FirmwareProps } from './firmware';
export { DataLparformChassis, type DataLparformChassisConfig } from './generated/data-lparform-chassis';
export { DataLparformSystem, type DataLparformSystemConfig } from './generated/data-lparform-system';
export type {
  ConnectionOptions,
  CredentialsOptions,
  FirstBootOptions,
  GuestOptions,
  NetworkInstallOptions,
  NetworkOptions,
} from './generated/options';
export {
  IsoImage,
  type IsoImageProps,
  MediaLibrary,
  type MediaLibraryProps,
  OpticalDrive,
  type OpticalDriveProps,
} from './media';
export { MemoryPool, type MemoryPoolProps } from './memory-pool';
export { type BridgedNetwork, Partition, type PartitionProps } from './partition';
export { type BladeProps, PowerSystem, type PowerSystemProps } from './power-system';
export { LparformProvider, type LparformProviderProps } from './provider';
export { SeaBridge, type SeaBridgeProps } from './sea-bridge';
export { StoragePool, type StoragePoolProps } from './storage-pool';
export { type DiskImageProps, VirtualDisk, type VirtualDiskProps } from './virtual-disk';
