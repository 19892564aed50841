import './styles/theme.css';
import './styles/base.css';
import './styles/controls.css';
import { render } from 'preact';
import { App } from './app.tsx';
import { interfaceTag } from './i18n.ts';

document.documentElement.lang = interfaceTag;
render(<App />, document.body);
