import { hydrateRoot } from 'react-dom/client';
import { typescriptSandbox } from '../typescript/typescript-sandbox.ts';
import './styles/tokens.css';
import './styles/base.css';
import { App } from './App.tsx';
import { PAGE_DATA_ID, type PageData } from './shared/page.ts';
import { createServices } from './services.ts';

// The frame and its first worker start in another process while React hydrates in this one.
typescriptSandbox.warm();

const data = JSON.parse(document.getElementById(PAGE_DATA_ID)?.textContent ?? '') as PageData;
hydrateRoot(document.getElementById('app') as HTMLElement, <App services={createServices(data)} />);
