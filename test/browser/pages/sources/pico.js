import '@picocss/pico/css/pico.css';
import './elements.js';
