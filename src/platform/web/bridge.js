/* Emscripten links this in as the functions of page.h. Each turns pointers into values, and calls
 * the page's own. It copies their text, so they cannot be methods or share anything. */

mergeInto(LibraryManager.library, {
  page_present: function (pixels, width, height, columns) {
    const bytes = new Uint8ClampedArray(HEAPU8.buffer, pixels, 4 * width * height);
    Module.page.present(new ImageData(bytes, width), columns);
  },
  page_set_title: function (title) {
    Module.page.setTitle(UTF8ToString(title));
  },
  page_describe: function (text) {
    Module.page.describe(UTF8ToString(text));
  },
  page_announce: function (text) {
    Module.page.announce(UTF8ToString(text));
  },
  page_take_words: function (takesWords) {
    Module.page.takeWords(takesWords !== 0);
  },
  page_has_fullscreen: function () {
    return Module.page.hasFullscreen();
  },
  page_set_fullscreen: function (fullscreen) {
    Module.page.setFullscreen(fullscreen !== 0);
  },
  page_address: function () {
    return allocateUTF8(location.href.split("#")[0]);
  },
  page_copy: function (text) {
    Module.page.copy(UTF8ToString(text));
  },
  page_pasted: function () {
    const text = Module.page.pasted;
    return text === null ? 0 : allocateUTF8(text);
  },
  page_choose_files: function () {
    Module.page.chooseFiles();
  },
  page_video_format: function () {
    return Module.page.recorder.format();
  },
  page_start_recording: function (name, width, height) {
    Module.page.recorder.start(UTF8ToString(name), width, height);
  },
  page_record_frame: function (pixels) {
    Module.page.recorder.add(new Uint8ClampedArray(HEAPU8.buffer, pixels));
  },
  page_stop_recording: function () {
    Module.page.recorder.stop();
  },
  page_recorder_state: function () {
    return Module.page.recorder.state;
  },
});
