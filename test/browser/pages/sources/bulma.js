import 'bulma/css/bulma.css';
import './elements.js';
