export { openInspector } from './inspector/open-inspector'
