export { type DragSpot, type DragSpotOptions, createDragSpot } from './create-drag-spot'
export { Draggable, type DraggableProps, DropZone, type DropZoneProps } from './draggable'
export { DragDropProvider } from './provider'
