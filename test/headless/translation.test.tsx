import { Inventory, ItemSlot, KeyboardProvider, TextInput, createChat } from 'solid-hud'
import { expect, test } from 'vitest'
import { mount } from '../../packages/core/test/mount'

test('the keyboard, an empty slot and the reply to an unknown command can be translated', async () => {
  const hud = await mount(() => (
    <KeyboardProvider labels={{ space: 'Espace', done: 'Terminé' }}>
      <TextInput autoFocus />
      <Inventory value={{ bag: [null] }} emptyLabel="Vide">
        <ItemSlot id="slot" group="bag" />
      </Inventory>
    </KeyboardProvider>
  ))
  hud.connectPad().press('south')
  expect(hud.snapshot()).toMatch(/"Espace".*"Terminé"/s)
  expect(hud.find('slot').accessible.label).toBe('Vide')
  const chat = createChat({ unknownCommand: (name) => `Commande inconnue : ${name}` })
  chat.send('/danse')
  expect(chat.messages()[0].text).toBe('Commande inconnue : danse')
})
