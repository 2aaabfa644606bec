export { Icon, type IconProps, type IconStatus } from './icon'
export { IconProvider, type IconProviderProps } from './icon-provider'
export type { IconData, IconSet, IconSource } from './sources'
