// First, so that the frame and its worker start in another process while the rest is evaluated.
import './warm-sandbox.ts';
import { hydrateRoot } from 'react-dom/client';
import './styles/tokens.css';
import './styles/base.css';
import { App } from './App.tsx';
import { readEmbeddedData } from './embedded-data.ts';
import { createServices } from './services.ts';

const services = createServices(readEmbeddedData());
if (navigator.serviceWorker?.controller) services.session.downloads.hastenStripper();
hydrateRoot(document.getElementById('app') as HTMLElement, <App services={services} />);
