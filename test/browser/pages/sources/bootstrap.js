import 'bootstrap/dist/css/bootstrap.css';
import './elements.js';
