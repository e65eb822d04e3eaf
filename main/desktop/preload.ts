import { contextBridge, ipcRenderer } from 'electron';
import type { DesktopBridge } from '../../shared/protocol/transport';
import { CONNECT, DROPPED, MESSAGE } from './ipc-channels';
import { pathOfFile } from './path-of-file';

const bridge: DesktopBridge = {
  send: (message) => ipcRenderer.send(MESSAGE, message),
  listen(listener) {
    if (ipcRenderer.listenerCount(MESSAGE) === 0) ipcRenderer.send(CONNECT);
    ipcRenderer.on(MESSAGE, (_event, message: string) => listener(message));
  },
  offerFiles: (files) =>
    ipcRenderer.send(
      DROPPED,
      files.flatMap((file) => pathOfFile(file) ?? []),
    ),
};

contextBridge.exposeInMainWorld('furlong', bridge);
