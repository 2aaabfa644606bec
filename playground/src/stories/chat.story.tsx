import { Chat, createChat } from 'solid-hud'
import { defineStory } from './story'

export default defineStory({
  title: 'Chat',
  group: 'HUD',
  render() {
    const chat = createChat({
      author: 'You',
      channels: [
        { id: 'all', label: 'All' },
        { id: 'party', label: 'Party', color: '#7db8ff' },
      ],
      commands: { roll: (sides) => `You rolled ${Math.ceil(Math.random() * (Number(sides) || 100))}.` },
    })
    chat.onSend.on((message) => ({ ...message, text: message.text.replace(/darn/gi, '****') }))
    chat.receive({ text: 'Type /roll to throw a die.' })
    chat.receive({
      author: 'Scout',
      channel: 'all',
      text: 'Two guards at the north gate, and a third on the wall above them.',
    })
    chat.receive({ author: 'Medic', channel: 'party', text: 'On my way.' })
    return <Chat chat={chat} />
  },
})
