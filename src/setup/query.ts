/** Recovers the keys and values of a link from what people and chat apps make of it. */

export interface Entry {
  readonly key: string;
  readonly text: string;
}

const TRACKING_KEY = /^(utm_.*|mc_.*|_hs.*|_ga|_gl|[a-z]*clid|gbraid|wbraid|igshi?d?|mkt_tok|ref|ref_src|si|trk|usp)$/i;

/** Decodes what can be decoded, however many times it was encoded, and leaves a stray % as it is. */
function percentDecode(text: string): string {
  const decoded = text.replace(/(%[0-9a-f]{2})+/gi, (run) => {
    try {
      return decodeURIComponent(run);
    } catch {
      return run;
    }
  });
  return decoded === text ? text : percentDecode(decoded);
}

const unescapeAmpersands = (text: string): string => text.replace(/&(amp(;|%3b)|#0*38;|#x0*26;)+/gi, '&');

function queryPart(link: string): string {
  const [address] = unescapeAmpersands(link).split('#');
  const mark = address.search(/\?|%3f(?=[^=]*(%3d|$))/i);
  if (mark >= 0 && !address.slice(0, mark).includes('&')) return address.slice(mark).replace(/^(\?|%3f)/i, '');
  return /^\W*[a-z]+:\/\//i.test(address) ? '' : address;
}

export function entriesOf(link: string): Entry[] {
  // A tracking value may hold encoded keys of its own, so it goes before anything is decoded.
  const untracked = queryPart(link)
    .split('&')
    .filter((pair) => !TRACKING_KEY.test(pair.split('=')[0].trim()));
  return unescapeAmpersands(percentDecode(untracked.join('&').replace(/\+/g, ' ')))
    .replace(/[\u200b-\u200d\u00ad\ufeff]/g, '')
    .replace(/^[\s(<["'“‘]+/, '')
    .split('&')
    .map((pair) => pair.replace(/[\s.,;:!?)\]}>"'”’*]+$/, ''))
    .filter((pair) => pair !== '')
    .map((pair) => {
      const [key, ...rest] = pair.split('=');
      return { key: key.trim(), text: rest.join('=').trim() };
    })
    .filter(({ key }) => !TRACKING_KEY.test(key));
}
