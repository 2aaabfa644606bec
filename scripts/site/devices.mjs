// How each device operates each component, with the default bindings. A component that is not here takes no input.

export const DEVICES = ['Mouse', 'Touch', 'Keyboard', 'Pad']

const PRESS = ['Click it.', 'Tap it.', 'Enter or Space presses it.', 'The south button presses it.']
const STEP = [
  'Click an arrow.',
  'Tap an arrow.',
  'Left and Right change the value.',
  'Left and right on the d-pad or the stick change the value.',
]
const PICK = [
  'Click it to open the list, and click an option.',
  'Tap it to open the list, and tap an option.',
  'Enter opens the list, Up and Down move, Enter chooses and Escape closes it.',
  'South opens the list, up and down move, south chooses and east closes it.',
]
const TYPE = [
  'Click to edit, and drag to select.',
  "Tap to edit with the device's keyboard.",
  'Enter or Tab starts editing, and Escape ends it.',
  'South opens the on-screen keyboard, and Start is done.',
]
const SCROLL = [
  'Turn the wheel, or drag the content or the scrollbar.',
  'Swipe.',
  'It follows focus. Page Up and Page Down scroll it.',
  'It follows focus. The right stick scrolls it.',
]
const ROWS = [
  'Click a row. The wheel scrolls.',
  'Tap a row. A swipe scrolls.',
  'The arrows move, and Enter presses or selects a row.',
  'The d-pad moves and south presses. The right stick scrolls, and the triggers move a page.',
]
const CARRY = [
  'Drag it, or click each place.',
  'Drag it, or tap each place. In a view that scrolls, hold it first.',
  'Press Enter on each place. Escape puts it back.',
  'Press south on each place. East puts it back.',
]
const CAPTURE = [
  'Click it, and then press the new control.',
  'Tap it, and then press the new control. The Cancel button gives up.',
  'Press Enter, and then the new key. Escape gives up.',
  'Press south, and then the new control. Start gives up.',
]
const OVERLAY = (pointer) => [
  pointer('Click'),
  pointer('Tap'),
  'Focus stays inside, and Escape closes it.',
  'Focus stays inside, and east or Start closes it.',
]
const FOR_TOUCH = (touch) => ['It is hidden.', touch, 'It is hidden.', 'It is hidden.']

const OPERATION = [
  [['Button', 'Checkbox', 'Switch'], PRESS],
  [['Section'], PRESS.map((way) => `${way.replace(' it.', ' its header.')} That folds a collapsible one.`)],
  [
    ['RadioGroup'],
    [
      'Click an option.',
      'Tap an option.',
      'The arrows move, and Enter chooses.',
      'The d-pad moves, and south chooses.',
    ],
  ],
  [['Stepper'], STEP],
  [
    ['Slider'],
    [
      'Click or drag along the track.',
      'Drag along the track.',
      'The arrows along it change the value.',
      'The d-pad or the stick, along it, changes the value.',
    ],
  ],
  [['Select', 'MultiSelect'], PICK],
  [
    ['Tabs'],
    ['Click a tab.', 'Tap a tab.', 'Q and E change the tab.', 'The shoulder buttons change the tab.'],
  ],
  [['TextInput', 'TextArea', 'NumberInput', 'RichTextEditor', 'Chat'], TYPE],
  [
    ['OnScreenKeyboard'],
    [
      'Click a key.',
      'Tap a key.',
      'The arrows move, and Enter types.',
      'South types, west deletes, north is a space, and Start is done.',
    ],
  ],
  [
    ['ColorPicker'],
    [
      'Drag a slider, or click a swatch.',
      'Drag a slider, or tap a swatch.',
      'The arrows move between its controls and change them.',
      'The d-pad moves between its controls and changes them.',
    ],
  ],
  [['ScrollView'], SCROLL],
  [['List', 'Table'], ROWS],
  [
    ['Form'],
    [
      'Each field works as its widget does.',
      'Each field works as its widget does.',
      'Up and Down move between fields, and Q and E between tabs.',
      'Up and down move between fields, and the shoulder buttons between tabs.',
    ],
  ],
  [['ControlsEditor', 'KeybindInput'], CAPTURE],
  [['Modal'], OVERLAY((verb) => `${verb} its controls. With \`closeOnBackdrop\`, outside closes it.`)],
  [['Popover'], OVERLAY((verb) => `${verb} outside to close it.`)],
  [
    ['ScreenStack'],
    [
      'Click the controls of the screen on top.',
      'Tap the controls of the screen on top.',
      'Escape goes back a screen.',
      'East goes back a screen.',
    ],
  ],
  [
    ['Tooltip'],
    ['Rest the pointer on its child.', 'Hold a finger on its child.', 'Focus its child.', 'Focus its child.'],
  ],
  [
    ['ContextMenu'],
    ['Right-click.', 'Hold a finger down.', 'The Menu key, or Shift and F10, opens it.', 'Select opens it.'],
  ],
  [
    ['Toast', 'ToastStack'],
    ['Click a notice to close it.', 'Tap a notice to close it.', 'It takes no focus.', 'It takes no focus.'],
  ],
  [
    ['Window'],
    [
      'Drag its title or its edges.',
      'Drag its title or its edges.',
      'Enter on the title makes the arrows move it, and again resize it. Escape closes it.',
      'South on the title makes the d-pad move it, and again resize it. East closes it.',
    ],
  ],
  [['Draggable', 'DropZone', 'DragDropProvider', 'Inventory', 'InventoryGrid', 'ItemSlot'], CARRY],
  [
    ['Hotbar'],
    [
      'Click a slot.',
      'Tap a slot.',
      'The number keys choose a slot.',
      'The buttons bound to the hotkeys choose a slot, and the shoulder buttons step.',
    ],
  ],
  [
    ['RadialMenu'],
    [
      'Point at an item, and release.',
      'Point at an item, and release.',
      'Left and Right step round it, and Enter chooses.',
      'Either stick points, and south chooses.',
    ],
  ],
  [
    ['Minimap'],
    [
      'Click a place.',
      'Tap a place.',
      'Enter shows a cursor, the arrows move it, and Enter reports its place.',
      'South shows a cursor, the d-pad moves it, and south reports its place.',
    ],
  ],
  [['Dialogue'], PRESS.map((way) => `${way} That finishes the page, or goes on to the next.`)],
  [
    ['VirtualCursor'],
    [
      'It is not needed.',
      'It is not needed.',
      'It is not needed.',
      'The left stick moves it, and south clicks.',
    ],
  ],
  [['TouchControls', 'TouchButton'], FOR_TOUCH('Hold a finger on a button.')],
  [['TouchStick'], FOR_TOUCH('Drag a finger from its middle.')],
]

/** A sentence for each of the `DEVICES`, or `undefined`. */
export const operationOf = (name) => OPERATION.find(([names]) => names.includes(name))?.[1]

export const OPERATED = OPERATION.flatMap(([names]) => names)
