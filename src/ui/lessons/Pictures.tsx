import type { ReactNode } from 'react';
import type { Picture } from '../../lessons/lesson';
import { Words } from './Words';

export function Pictures({ pictures }: { readonly pictures: readonly Picture[] }): ReactNode {
  if (pictures.length === 0) return null;
  return (
    <div className="lesson-pictures">
      {[...pictures.entries()].map(([index, { address, caption }]) => (
        <figure key={index}>
          <img src={address} alt={caption || 'A picture without a caption'} />
          {caption && (
            <figcaption>
              <Words markdown={caption} isInline />
            </figcaption>
          )}
        </figure>
      ))}
    </div>
  );
}
