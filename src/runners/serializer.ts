import { keepInsertedRules } from '../engine/sheets/watch/inserted-rules.js';
import { createSerializer, type Serializer } from '../snapshot/serializer.js';

keepInsertedRules();

const serializer: Serializer = createSerializer();

export default serializer;
