import { api } from '../connection/connection';
import { useAnswer } from '../design/use-answer';
import { openTargets } from '../documents/open-documents';
import { visibleName } from '../text/control-marks';

interface RecentFile {
  readonly id: string;
  readonly name: string;
  readonly folder: string;
  readonly open: () => void;
}

async function recentFiles(): Promise<RecentFile[]> {
  return (await api.recentFiles({})).map((file) => {
    const id = file.entry === undefined ? file.path : `${file.path}/${file.entry}`;
    const cut = id.search(/[^/\\]*$/);
    const [folder, name] = [visibleName(id.slice(0, Math.max(1, cut - 1))), visibleName(id.slice(cut))];
    return { id, name, folder, open: () => void openTargets([file]) };
  });
}

/** The latest first. Absent while they load. */
export const useRecentFiles = (): RecentFile[] | undefined => useAnswer(recentFiles).value;
