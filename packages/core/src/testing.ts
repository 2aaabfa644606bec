export { auditHud } from './audit/audit-hud'
export { type TestHud, type TestHudOptions, createTestHud } from './testing/create-test-hud'
export type { ButtonDriver, PointerTarget, TestPad, TestPadButton, TestPointer } from './testing/drivers'
export type { TestImages } from './testing/headless-backend'
