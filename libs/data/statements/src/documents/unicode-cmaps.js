const ENCODING = '2 begincidrange <0020> <007e> 1 <00a0> <ffff> 160 endcidrange';
const TO_UNICODE = `256 beginbfrange <0001> <005f> <0020> ${Array.from(
  { length: 255 },
  (_, index) => {
    const page = (index + 1).toString(16).padStart(2, '0');
    return `<${page}00> <${page}ff> <${page}00>`;
  },
).join(' ')} endbfrange`;

/**
 * Chinese, Japanese and Korean statements often name a standard table of characters in place of
 * holding one, and the real tables come in a package of 70 MB. Where the text is Unicode already,
 * a table that changes nothing will do. Only ASCII keeps its true place, for the sake of its widths.
 */
export class UnicodeCMaps {
  #isUnicode = false;

  /** @param {{ name: string }} request */
  fetch({ name }) {
    const isEncoding = /^Uni\w+-(UCS2|UTF16)-H$/.test(name);
    this.#isUnicode ||= isEncoding;
    if (!isEncoding && !(this.#isUnicode && name.endsWith('-UCS2')))
      return Promise.reject(new Error(`There is no table ${name}.`));
    const ranges = isEncoding ? ENCODING : TO_UNICODE;
    const table = `1 begincodespacerange <0000> <ffff> endcodespacerange ${ranges} endcmap`;
    return Promise.resolve({ cMapData: new TextEncoder().encode(table), isCompressed: false });
  }
}
