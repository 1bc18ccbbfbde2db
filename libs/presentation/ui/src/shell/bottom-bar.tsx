import { Ellipsis } from 'lucide-react';
import { useState } from 'react';
import { Dialog } from '../design';
import { ReviewCount } from '../review/review-count';
import { DAILY, HOUSEHOLD, LEDGER } from './destinations';
import { Menu, MenuLinks } from './menu';
import './bottom-bar.css';

export function BottomBar() {
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <nav className="bottom-bar" aria-label="Main screens">
        <MenuLinks to={DAILY} />
        <button type="button" onClick={() => setOpen(true)}>
          <Ellipsis aria-hidden />
          More
          <ReviewCount />
        </button>
      </nav>
      {isOpen && (
        <Dialog title="More" onClose={() => setOpen(false)}>
          <div
            onClick={({ target }) => {
              if (target instanceof Element && target.closest('a')) setOpen(false);
            }}
          >
            <Menu groups={[LEDGER, HOUSEHOLD]} />
          </div>
        </Dialog>
      )}
    </>
  );
}
