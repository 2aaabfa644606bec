import * as ui from '@pixi/ui'
import type { Container } from 'pixi.js'
import type { JSX } from '@solid-hud/core/reactive'
import { hostControl, hostOverlay } from './hosted'
import type { PixiUiProps } from './instance'

/** `@pixi/ui`'s `FancyButton`. */
export const FancyButton = (props: PixiUiProps<ui.FancyButton, ui.ButtonOptions>): JSX.Element =>
  hostControl(props, { create: (options) => new ui.FancyButton(options) })

type ButtonOptions = {
  /** What is shown. */
  view: Container
}

/** `@pixi/ui`'s `ButtonContainer`, which makes a button of any `view`. */
export const Button = (props: PixiUiProps<ui.ButtonContainer, ButtonOptions>): JSX.Element =>
  hostControl(props, { create: ({ view }: ButtonOptions) => new ui.ButtonContainer(view) })

type CheckBoxOptions = Omit<ui.CheckBoxOptions, 'style'> & {
  /** Its pictures and the style of its text. */
  views: ui.CheckBoxOptions['style']
}

/** `@pixi/ui`'s `CheckBox`. Its `style` option is called `views` here. */
export const CheckBox = (props: PixiUiProps<ui.CheckBox, CheckBoxOptions>): JSX.Element =>
  hostControl(props, {
    create: ({ views, ...options }: CheckBoxOptions) => new ui.CheckBox({ ...options, style: views }),
    setters: {
      views: (box, views) => {
        box.style = views
      },
      checked: (box, checked) => box.forceCheck(!!checked),
    },
  })

type SwitcherOptions = {
  /** What it shows in turn. */
  views: (Container | string)[]
  /** The events that make it switch. */
  triggerEvents?: ui.Switcher['triggerEvents']
  /** The index of the view on show. */
  active?: number
}

/** `@pixi/ui`'s `Switcher`. */
export const Switcher = (props: PixiUiProps<ui.Switcher, SwitcherOptions>): JSX.Element =>
  hostControl(props, {
    create: ({ views, triggerEvents, active }: SwitcherOptions) =>
      new ui.Switcher(views, triggerEvents, active),
  })

/** `@pixi/ui`'s `RadioGroup`. */
export const RadioGroup = (props: PixiUiProps<ui.RadioGroup, ui.RadioBoxOptions>): JSX.Element =>
  hostControl(props, {
    create: (options) => new ui.RadioGroup(options),
    setters: { selectedItem: (group, id) => group.selectItem(id) },
  })

/** `@pixi/ui`'s `Slider`. Left and right move it. */
export const Slider = (props: PixiUiProps<ui.Slider, ui.SliderOptions>): JSX.Element =>
  hostControl(props, { create: (options) => new ui.Slider(options) })

/** `@pixi/ui`'s `DoubleSlider`. Left and right move its lower thumb, and the shoulder buttons its upper. */
export const DoubleSlider = (
  props: PixiUiProps<ui.DoubleSlider, NonNullable<ConstructorParameters<typeof ui.DoubleSlider>[0]>>,
): JSX.Element => hostControl(props, { create: (options) => new ui.DoubleSlider(options) })

/** `@pixi/ui`'s `ProgressBar`. */
export const ProgressBar = (props: PixiUiProps<ui.ProgressBar, ui.ProgressBarOptions>): JSX.Element =>
  hostControl(props, { create: (options) => new ui.ProgressBar(options) })

/** `@pixi/ui`'s `CircularProgressBar`. */
export const CircularProgressBar = (
  props: PixiUiProps<ui.CircularProgressBar, ui.MaskedProgressBarOptions>,
): JSX.Element =>
  hostControl(props, {
    create: (options) => new ui.CircularProgressBar(options),
    setters: {
      value: (bar, value) => {
        bar.progress = value
      },
    },
  })

/** The props of `Input`. */
export type InputProps = PixiUiProps<ui.Input, ui.InputOptions> & {
  /** A key or a pad confirmed on it: open a keyboard. `solid-hud/pixi-ui` has one built in. */
  onEdit?: ((input: ui.Input, player: number) => void) | undefined
}

/** `@pixi/ui`'s `Input`. */
export const Input = (props: InputProps): JSX.Element =>
  hostControl(props, {
    create: (options) => new ui.Input(options),
    describe: (object) =>
      object instanceof ui.Input && props.onEdit
        ? {
            navigable: true,
            ring: true,
            onAction: ({ action, phase, player }) => {
              if (action !== 'affirm') return false
              if (phase === 'press') props.onEdit?.(object, player)
              return true
            },
          }
        : undefined,
  })

/** `@pixi/ui`'s `Select`. */
export const Select = (props: PixiUiProps<ui.Select, ui.SelectOptions>): JSX.Element =>
  hostControl(props, {
    create: (options: ui.SelectOptions) =>
      Object.assign(new ui.Select(options), { value: options.selected ?? 0 }),
    opens: true,
    // Its labels follow only a press, and it has no other way to be set.
    setters: { selected: (select, id: number) => select.value === id || pressItem(select, id) },
  })

function pressItem(select: ui.Select, id: number): void {
  const list = select.children[0]?.children.find((child) => child instanceof ui.ScrollBox)
  ;(list?.items[id] as ui.FancyButton | undefined)?.onPress.emit()
}

/** `@pixi/ui`'s `ScrollBox`. The controls among its `items` take focus, and scroll into view. */
export const ScrollBox = (props: PixiUiProps<ui.ScrollBox, ui.ScrollBoxOptions>): JSX.Element =>
  hostControl(props, {
    create: (options) => new ui.ScrollBox(options),
    setters: {
      items: (box, items: Container[] | undefined) => {
        box.removeItems()
        box.addItems(items ?? [])
      },
    },
  })

type ListOptions = ui.ListOptions & {
  /** The way in which it runs. */
  type?: ui.ListType
}

type Opening = {
  /** Whether it is shown. */
  open: boolean
}

/** `@pixi/ui`'s `List`. */
export const List = (props: PixiUiProps<ui.List, ListOptions>): JSX.Element =>
  hostControl(props, { create: (options) => new ui.List(options) })

/** `@pixi/ui`'s `MaskedFrame`. */
export const MaskedFrame = (props: PixiUiProps<ui.MaskedFrame, ui.MaskedFrameOptions>): JSX.Element =>
  hostControl(props, { create: (options) => new ui.MaskedFrame(options) })

/** `@pixi/ui`'s `Dialog`, in the middle of the screen while `open`. */
export const Dialog = (props: PixiUiProps<ui.Dialog, ui.DialogOptions & Opening>): JSX.Element =>
  hostOverlay(
    props,
    (options) => new ui.Dialog(options),
    (dialog, width, height) => dialog.position.set(width / 2, height / 2),
  )

/** `@pixi/ui`'s `Drawer`, at an edge of the screen while `open`. */
export const Drawer = (props: PixiUiProps<ui.Drawer, ui.DrawerOptions & Opening>): JSX.Element =>
  hostOverlay(
    props,
    (options) => new ui.Drawer(options),
    (drawer, width, height) => drawer.setScreenSize(width, height),
  )
