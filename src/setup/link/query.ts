/** Recovers the keys and values of a link from what people and chat apps make of it. */

export interface Entry {
  readonly key: string;
  readonly text: string;
  /** For a formula or a drawing: the text with its plus signs, and with the final brackets that belong to it. */
  readonly verbatim: string;
  /** The same, as if each raw plus sign were a space. */
  readonly formEncoded: string;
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

export function queryPart(link: string): string {
  const [address] = unescapeAmpersands(link).split('#');
  const mark = address.search(/\?|%3f(?=[^=]*(%3d|$))/i);
  if (mark >= 0 && !address.slice(0, mark).includes('&')) return address.slice(mark).replace(/^(\?|%3f)/i, '');
  return /^\W*[a-z]+:\/\//i.test(address) ? '' : address;
}

/** Stands in for a raw plus sign, which is a space in most values, until decoding is over. */
const RAW_PLUS = '\ue000';

/** Only the start of a run is tried, or a long run in mid-text would take quadratic time. */
const FINAL_PUNCTUATION = /(?<![\s.,;:!?)\]}>"'”’*])[\s.,;:!?)\]}>"'”’*]+$/;

function withoutTrailingPunctuation(text: string): string {
  const count = (pattern: RegExp): number => text.match(pattern)?.length ?? 0;
  let [end, unopened] = [text.length, count(/[)\]]/g) - count(/[([]/g)];
  for (; end > 0; end--) {
    const isStray = /[)\]]/.test(text[end - 1]) ? unopened-- > 0 : /[\s.,;:!?}>"'”’*]/.test(text[end - 1]);
    if (!isStray) break;
  }
  return text.slice(0, end);
}

export function entriesOf(link: string): Entry[] {
  // A tracking value may hold encoded keys of its own, so it goes before anything is decoded.
  const untracked = queryPart(link)
    .split('&')
    .filter((pair) => !TRACKING_KEY.test(pair.split('=')[0].trim()));
  return unescapeAmpersands(percentDecode(untracked.join('&').replaceAll('+', RAW_PLUS)))
    .replace(/[\u200b-\u200d\u00ad\ufeff]/g, '')
    .replace(/^[\s(<["'“‘\ue000]+/, '')
    .split('&')
    .flatMap((pair) => {
      const plain = pair.replaceAll(RAW_PLUS, ' ').replace(FINAL_PUNCTUATION, '');
      const [key, ...rest] = plain.split('=');
      const [verbatim, formEncoded] = ['+', ' '].map((plus) =>
        withoutTrailingPunctuation(pair.slice(key.length + 1).replaceAll(RAW_PLUS, plus)).trim(),
      );
      return plain === '' ? [] : [{ key: key.trim(), text: rest.join('=').trim(), verbatim, formEncoded }];
    })
    .filter(({ key }) => !TRACKING_KEY.test(key));
}
