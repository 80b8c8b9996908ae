import { Button, ConfigProvider } from 'antd-5';
import { antDesignSample } from '../ant-design.js';

export const { raw, mount } = antDesignSample(Button, ConfigProvider);
