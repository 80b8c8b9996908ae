import '@radix-ui/themes/styles.css';
import * as R from '@radix-ui/themes';
import { mount } from './mount.js';

mount(
  <R.Theme appearance="dark">
    <R.Card>
      <R.Heading>Title</R.Heading>
      <R.Callout.Root>
        <R.Callout.Text>
          Mind <R.Link href="#a">this</R.Link>
        </R.Callout.Text>
      </R.Callout.Root>
      <R.TextField.Root placeholder="Name" />
      <R.TextArea disabled />
      <R.Checkbox defaultChecked />
      <R.Switch defaultChecked />
      <R.Slider defaultValue={[30]} />
      <R.Flex gap="2">
        <R.Button variant="classic">Save</R.Button>
        <R.Button disabled>No</R.Button>
        <R.Badge>Tag</R.Badge>
      </R.Flex>
      <R.Code>code</R.Code>
      <R.Kbd>K</R.Kbd>
      <R.Quote>said</R.Quote>
      <R.Progress value={40} />
      <R.Separator />
      <R.Table.Root variant="surface">
        <R.Table.Body>
          <R.Table.Row>
            <R.Table.Cell>x</R.Table.Cell>
          </R.Table.Row>
        </R.Table.Body>
      </R.Table.Root>
    </R.Card>
  </R.Theme>,
);
