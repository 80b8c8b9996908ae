import * as A from 'antd';
import { mount } from './mount.js';

mount(
  <A.Card title="Title" extra={<a href="#a">More</a>}>
    <A.Alert title="Mind" type="warning" showIcon closable />
    <A.Form>
      <A.Form.Item label="Name" required>
        <A.Input placeholder="Name" allowClear />
      </A.Form.Item>
    </A.Form>
    <A.Select defaultValue="a" options={[{ value: 'a' }]} />
    <A.InputNumber defaultValue={1} />
    <A.Input.TextArea disabled />
    <A.Checkbox defaultChecked>Yes</A.Checkbox>
    <A.Radio>No</A.Radio>
    <A.Switch defaultChecked />
    <A.Slider defaultValue={30} />
    <A.Button type="primary">Save</A.Button>
    <A.Button disabled>No</A.Button>
    <A.Tag color="blue">Tag</A.Tag>
    <A.Typography.Paragraph>
      Some <A.Typography.Text code>code</A.Typography.Text>
    </A.Typography.Paragraph>
    <A.Progress type="circle" percent={40} />
    <A.Divider />
    <A.Pagination total={20} />
    <A.Table
      pagination={false}
      dataSource={[{ key: 1, a: 'x' }]}
      columns={[{ title: 'A', dataIndex: 'a', sorter: true }]}
    />
  </A.Card>,
);
