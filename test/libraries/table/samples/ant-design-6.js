import { Button, ConfigProvider } from 'antd';
import { antDesignSample } from '../ant-design.js';

export const { raw, mount } = antDesignSample(Button, ConfigProvider);
