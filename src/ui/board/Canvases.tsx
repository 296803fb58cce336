import { type ReactNode, useEffect, useRef, useState } from 'react';
import type { Scene } from '../../render/scene';
import { Button } from '../controls/Button';
import { Notice } from '../controls/Notice';
import { playground } from '../state/page';
import { BoardPainter } from './board-painter';
import { type Lack, useGlPainter } from './use-gl-painter';
import { useGraphicsCard } from './use-graphics-card';

const LACKS: Record<Lack, { title: string; advice: string }> = {
  webgl: {
    title: 'WebGL2 is missing',
    advice: 'This browser cannot draw an iso-surface. Turn on graphics acceleration, or try another browser.',
  },
  download: { title: 'The iso-surface could not be loaded', advice: 'Check the connection, and reload.' },
};

export function Canvases({ scene, pixelRatio }: { readonly scene: Scene; readonly pixelRatio: number }): ReactNode {
  const holder = useRef<HTMLDivElement>(null);
  const board = useRef<BoardPainter>(null);
  // Maps start on the 2D canvas, so that the first moving frame does not wait for WebGL.
  const [isUnderWay, setIsUnderWay] = useState(false);
  const hasCard = useGraphicsCard(isUnderWay || scene.kind === 'surface');
  const needsGl = scene.kind === 'surface' || (scene.kind === 'map' && hasCard);
  const painter = useGlPainter(holder, needsGl);
  const gl = !needsGl || typeof painter === 'string' ? undefined : (painter ?? 'loading');

  useEffect(() => {
    if (!holder.current) return;
    board.current = new BoardPainter(holder.current, () => setIsUnderWay(true));
    return () => board.current?.dispose();
  }, []);
  useEffect(() => board.current?.show({ scene, pixelRatio, gl }), [scene, pixelRatio, gl]);

  return (
    <>
      <div className="canvases" ref={holder} aria-hidden />
      {typeof painter === 'string' && scene.kind === 'surface' && (
        <Notice
          title={LACKS[painter].title}
          actions={
            <Button label="Show a slice" tone="primary" onClick={() => playground.setView({ solid: 'slice' })} />
          }
        >
          <p>{LACKS[painter].advice} All else works without it.</p>
        </Notice>
      )}
    </>
  );
}
