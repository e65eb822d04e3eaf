import type { ReactElement } from 'react';

export function DialogError({ error }: { error: string | undefined }): ReactElement | undefined {
  if (error === undefined) return undefined;
  return (
    <p className="dialog-note" role="alert">
      {error}
    </p>
  );
}
