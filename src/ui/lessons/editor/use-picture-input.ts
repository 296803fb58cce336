import { useEffect } from 'react';
import { isPicture } from '../../file-drops';

/** Takes the pictures that are pasted or dropped anywhere on the page. */
export function usePictureInput(onPictures: (files: readonly File[]) => void): void {
  useEffect(() => {
    const take = (event: Event, transfer: DataTransfer | null): void => {
      const files = [...(transfer?.files ?? [])].filter(isPicture);
      // Word and Excel copy a picture of their text along with it.
      const isText = event.type === 'paste' && transfer?.getData('text/plain') && transfer.types.includes('text/html');
      if (files.length === 0 || isText) return;
      event.preventDefault();
      onPictures(files);
    };
    const listening = new AbortController();
    const first = { capture: true, signal: listening.signal };
    addEventListener('paste', (event) => take(event, event.clipboardData), first);
    addEventListener('drop', (event) => take(event, event.dataTransfer), first);
    return () => listening.abort();
  }, [onPictures]);
}
