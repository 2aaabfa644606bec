// Where each value lies in a quad. Core writes these words, and the renderer and its shader read them.

/**
 * The words that start each quad, and each group in the table: where it lies in the group around it. The shader
 * follows these links out to the screen, so moving or fading a group changes no quad in it.
 */
export const Link = {
  /** The four floats a, b, c and d of a matrix. */
  MATRIX: 0,
  /** Its translation, as two floats. */
  OFFSET: 4,
  OPACITY: 6,
  /** An integer: the outer group's row, shifted by `LINK_FLAG_BITS`, and the `LinkFlag`s. Row 0 is the screen. */
  OUTER: 7,
} as const

export const LINK_WORDS = 8
export const LINK_FLAG_BITS = 5

export const LinkFlag = {
  /** Nothing scales or turns it, so its edges land on device pixels. */
  SNAPS: 1,
  /** A group that cuts what is in it to its rectangle. */
  CLIPS: 2,
  /** Its clip is also cut to a part of a turn. */
  SWEEPS: 4,
  /** A group whose row is the first step of a colour filter. */
  RECOLORS: 8,
  /** A group whose quads add their light to what is behind them. */
  ADDS: 16,
} as const

/** The words of a quad that follow its link. All are floats unless it says otherwise. */
export const Quad = {
  /** x, y, width and height. In a `MESH`, the first two corners. */
  RECT: 8,
  /**
   * Four radii, clockwise from the top left, and negative for a bevel. In a `MESH`, the other two corners. In a
   * `GLYPH`, the rectangle that its gradient covers, or if it is `FLAT`, a distance field's outline and blur in texels.
   * In a `CELL`, how many tiles it holds across and down, and the share of a tile that has texels on each axis.
   */
  RADII: 12,
  /** A box's four border widths; a shadow's blur, x, y and spread; or the texels at a picture's two corners. */
  PARAMS: 16,
  /** Four packed colours: the fill, and a box's border. A `MESH` has one for each corner. */
  COLORS: 20,
  /** An integer: a `Mode`, and any `QuadFlag`s. */
  KIND: 24,
  /** An integer: the row of a box's gradient, or the id of a picture's texture. */
  RESOURCE: 25,
  /**
   * The start and the extent of the part that is painted, in turns. In a `GLYPH`, the range of its distance field in
   * texels and the row of its gradient, each 0 for none.
   */
  SWEEP: 26,
} as const

export const QUAD_WORDS = 28

/** What a quad draws. Those from `GLYPH` on sample a texture. */
export const Mode = {
  BOX: 0,
  SHADOW: 1,
  INSET_SHADOW: 2,
  /** Any four corners, drawn as the triangles 012 and 023. */
  MESH: 3,
  GLYPH: 4,
  IMAGE: 5,
} as const

/** The bits of `Quad.KIND` that hold the mode. */
export const MODE_MASK = 7

export const QuadFlag = {
  /** Its edges are not smoothed, so that it meets its neighbour with no seam. */
  HARD_EDGES: 8,
  /** Its texels run down where the quad runs across, as in a rotated spritesheet frame. */
  TURNED: 16,
  /** Its texture's colours do not have alpha multiplied in. */
  STRAIGHT_ALPHA: 32,
  /** It lies in the group that crops its node's art. */
  CROPPED: 64,
  /** A part of a nine-slice, or a picture that repeats. */
  CELL: 128,
  /** A mask. It covers its whole layer, with an alpha that says how much to erase. */
  ERASES: 256,
  /** Set by the shader, for a quad in a group that adds. */
  ADDITIVE: 512,
  /** The group that crops it has a sweep. */
  SWEPT: 1 << 14,
  /** A glyph whose texels are distances to its edge. */
  FIELD: 1 << 15,
  /** A glyph that lends only its shape, as a shadow or an outline does. */
  FLAT: 1 << 16,
  /** A glyph of which each texel is either drawn or left out. */
  UNSMOOTHED: 1 << 17,
  /** One of four strips that go round the empty middle of a border or a shadow. */
  STRIP: 1 << 18,
} as const

/** The flags that many HUDs never use, and that a renderer's plain shader leaves out. */
export const RARE_FLAGS = QuadFlag.CELL | QuadFlag.SWEPT | QuadFlag.FIELD

/** From this bit on, a `STRIP`'s kind holds its side, from 0 to 3, clockwise from the top. */
export const STRIP_SIDE_SHIFT = 19

/** From this bit on, a `CELL`'s kind says whether its left, right, top and bottom sides have no neighbour. */
export const OUTER_SIDES_SHIFT = 10

/** The slot of a quad that is always empty. The draw order names it wherever there is nothing to draw. */
export const BLANK_SLOT = 0
