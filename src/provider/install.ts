export { type Installation, installProvider, PROVIDER_SOURCE, PROVIDER_VERSION } from '../model/install';
