import { Button, Form, type FormSchema, Modal } from 'solid-hud'

const slider = (id: string, label: string) =>
  ({ type: 'slider', id, label, props: { default: 60, max: 100 } }) as const
const checkbox = (id: string, label: string) =>
  ({ type: 'checkbox', id, label, props: { default: true } }) as const
const select = (id: string, label: string, options: string[]) =>
  ({ type: 'select', id, label, props: { default: options[0], options } }) as const

const SCHEMA = {
  version: 1,
  layout: {
    type: 'vstack',
    children: [
      slider('master', 'Master volume'),
      slider('music', 'Music'),
      slider('effects', 'Effects'),
      slider('voices', 'Voices'),
      slider('brightness', 'Brightness'),
      checkbox('fullscreen', 'Fullscreen'),
      checkbox('sync', 'Vertical sync'),
      checkbox('subtitles', 'Subtitles'),
      checkbox('invert', 'Invert the camera'),
      checkbox('vibration', 'Vibration'),
      select('quality', 'Quality', ['High', 'Medium', 'Low']),
      select('shadows', 'Shadows', ['Soft', 'Hard', 'None']),
      select('language', 'Language', ['English', 'Deutsch']),
      select('difficulty', 'Difficulty', ['Normal', 'Hard']),
    ],
  },
} as FormSchema

/** Fourteen fields. With the button of the menu around it, that makes fifteen controls. */
export const OptionsForm = () => <Form schema={SCHEMA} style={{ width: 560 }} />

export function OptionsMenu(props: { open: boolean; children: ReturnType<typeof OptionsForm> }) {
  return (
    <Modal open={props.open} title="Options" actions={<Button>Close</Button>}>
      {props.children}
    </Modal>
  )
}
