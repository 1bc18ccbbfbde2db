import { SCENE_STATES, SCENES } from '@outlay/gallery';
import { divertLinks, NavigationContext, useNavigation, type Navigation } from '@outlay/ui';
import { Exhibit, isPath } from './exhibit';
import './gallery.css';

/** The bar picks a screen and a state. The app's own links stay inside the gallery. */
export function Gallery() {
  const outer = useNavigation();
  const query = new URLSearchParams(outer.search);
  const path = query.getAll('screen').find(isPath) ?? '/';
  const state = SCENE_STATES.find((each) => each === query.get('state')) ?? 'ready';
  const show = (screen: string, inState: string) =>
    outer.go(`/gallery?screen=${screen}&state=${inState}`);
  const inner: Navigation = {
    path,
    search: '',
    go: (href) => show(href.replace(/\?.*/, ''), state),
  };
  return (
    <>
      <nav className="gallery cluster" aria-label="States">
        <strong>Gallery of screens</strong>
        <select
          aria-label="Screen"
          value={path}
          onChange={({ target }) => show(target.value, state)}
        >
          {Object.keys(SCENES).map((each) => (
            <option key={each}>{each}</option>
          ))}
        </select>
        {SCENE_STATES.map((each) => (
          <button
            key={each}
            type="button"
            className={each === state ? 'button primary' : 'button'}
            onClick={() => show(path, each)}
          >
            {each}
          </button>
        ))}
      </nav>
      <NavigationContext value={inner}>
        <div onClickCapture={divertLinks(inner.go)}>
          <Exhibit key={path + state} path={path} state={state} />
        </div>
      </NavigationContext>
    </>
  );
}
