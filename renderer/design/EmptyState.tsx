import type { LucideIcon } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';

interface Props {
  readonly icon: LucideIcon;
  readonly title: string;
  readonly alert?: boolean;
  readonly children?: ReactNode;
}

/** Fills a pane that has nothing to show, and says why. */
export function EmptyState({ icon: Icon, title, alert, children }: Props): ReactElement {
  return (
    <div className="empty-state" role={alert ? 'alert' : undefined}>
      <Icon />
      <p>{title}</p>
      {children}
    </div>
  );
}
