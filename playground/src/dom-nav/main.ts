import '@fontsource/rajdhani/latin-500.css'
import '@fontsource/rajdhani/latin-700.css'
import { driveButtons } from './drive-buttons'

const FULL_TANK = 12

const byId = (id: string): HTMLElement => document.getElementById(id)!
const dialog = document.querySelector('dialog')!
const destinations = document.querySelectorAll<HTMLButtonElement>('[data-cost]')
const { input, openDialog } = driveButtons(document.querySelector('main')!)
let fuel = FULL_TANK

function setFuel(next: number, status: string): void {
  fuel = next
  byId('fuel').textContent = String(fuel)
  byId('status').textContent = status
  for (const button of destinations) button.disabled = Number(button.dataset.cost) > fuel
}

function showPrompts(): void {
  const hints = Object.entries({ affirm: 'Select', cancel: 'Back' }).flatMap(([action, text]) => {
    const [prompt] = input.promptsFor(action)
    return prompt ? [Object.assign(document.createElement('kbd'), { textContent: prompt.label }), text] : []
  })
  byId('prompts').replaceChildren(...hints)
}

for (const button of destinations) {
  const name = button.querySelector('b')!.textContent
  const cost = Number(button.dataset.cost)
  button.onclick = () => {
    byId('question').textContent = `Jump to ${name}?`
    byId('price').textContent = `The trip burns ${cost} of your ${fuel} fuel.`
    byId('jump').onclick = () => {
      dialog.close()
      setFuel(fuel - cost, `Arrived at ${name}`)
    }
    openDialog(dialog)
  }
}
byId('stay').onclick = () => dialog.close()
byId('refuel').onclick = () => setFuel(FULL_TANK, 'Tanks full')

input.on('device', showPrompts)
showPrompts()
setFuel(FULL_TANK, 'Choose a destination')
