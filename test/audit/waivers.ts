/** Every reason for which a widget, a story or a game may waive a rule. The audits fail on any other. */
export const WAIVERS = {
  unreachable: [
    'A toast closes by itself, and a tap only hurries it.',
    'A pad does this with the control that the prompt shows.',
    'These show only for a pointer, and a pad has a button for each.',
  ],
  'off-screen': ['It follows something in the world, which can leave the screen.'],
  contrast: ['Damage numbers fade as they fly.', 'An idle chat fades until it is wanted.'],
  'small-text': ['Damage numbers grow as they appear.'],
  overflow: ['This story shows an ellipsis.'],
}
