import { expose } from 'comlink';

/** The worker's side of `createLazyWorker`: offers `api`, and says that it has loaded. */
export function serve(api: object): void {
  expose(api);
  postMessage('ready');
}
