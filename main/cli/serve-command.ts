import { openTargets, type OpenOptions } from '../host/open-targets';
import { pageFolderBeside } from '../host/page-file';
import { openPageSession } from '../host/page-session';
import { createService } from '../service/service';
import { serviceSettings } from '../service/settings';
import { Downloads } from '../web/downloads';
import { webHost } from '../web/web-host';
import { startWebServer } from '../web/web-server';
import { hasDisplay, openInBrowser } from './display';
import { onStopSignal } from './stop-signals';

export interface ServeOptions extends OpenOptions {
  readonly port?: number;
  readonly open: boolean;
}

/** Serves the window to a browser until the process is asked to stop. */
export async function serveCommand(args: string[], options: ServeOptions): Promise<void> {
  const downloads = new Downloads();
  const host = await webHost(openTargets(args, options), downloads);
  const service = createService(serviceSettings(__dirname));
  try {
    const server = await startWebServer({
      port: options.port ?? 0,
      pageFolder: pageFolderBeside(__dirname),
      downloads,
      connect: (channel) => openPageSession(service, host, channel),
    });
    const stopped = new Promise<void>((resolve) => onStopSignal(resolve));
    process.stdout.write(`${server.url}\n`);
    if (options.open && hasDisplay()) openInBrowser(server.url);
    await stopped;
    await server.close();
  } finally {
    await service.close();
  }
}
