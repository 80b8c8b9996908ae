import '@mantine/core/styles.css';
import * as M from '@mantine/core';
import { mount } from './mount.js';

mount(
  <M.MantineProvider>
    <M.Card shadow="sm" withBorder>
      <M.Title order={2}>Title</M.Title>
      <M.Alert title="Mind" withCloseButton>
        <M.Anchor href="#a">this</M.Anchor>
      </M.Alert>
      <M.TextInput label="Name" error="Missing" required />
      <M.Textarea disabled />
      <M.NativeSelect data={['a']} />
      <M.NumberInput />
      <M.Checkbox defaultChecked label="Yes" />
      <M.Radio label="No" />
      <M.Switch defaultChecked />
      <M.Slider defaultValue={30} />
      <M.Group>
        <M.Button variant="gradient">Save</M.Button>
        <M.Button disabled>No</M.Button>
        <M.Badge>Tag</M.Badge>
      </M.Group>
      <M.Tabs value="a">
        <M.Tabs.List>
          <M.Tabs.Tab value="a">One</M.Tabs.Tab>
        </M.Tabs.List>
      </M.Tabs>
      <M.Code>code</M.Code>
      <M.Kbd>K</M.Kbd>
      <M.Progress value={40} />
      <M.RingProgress sections={[{ value: 40, color: 'blue' }]} />
      <M.Table striped data={{ head: ['A'], body: [['x']] }} />
    </M.Card>
  </M.MantineProvider>,
);
