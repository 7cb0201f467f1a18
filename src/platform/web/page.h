/* What the page does for the program. bridge.js hands each call to web/page.js. Text is UTF-8, and
 * pixels are bytes of red, green, blue and alpha. */
#ifndef BOIDS_PLATFORM_WEB_PAGE_H
#define BOIDS_PLATFORM_WEB_PAGE_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* The same as in web/files.js. */
#define PAGE_DOWNLOADS "/downloads"
#define PAGE_FONTS "/fonts"
#define PAGE_NEXT_VISIT "/next-visit" /* saves that only the next visit is to find */

/* From 0xAARRGGBB to those bytes, and opaque (pixels.c). */
void pixels_to_rgba(uint32_t *pixels, size_t count);

/* Shows the first `columns` of a picture that fills the tab. */
void page_present(const uint32_t *pixels, int width, int height, int columns);

void page_set_title(const char *title);

/* Words for a screen reader: what is shown, and news to be read out at once. */
void page_describe(const char *text);
void page_announce(const char *text);

/* Whether typing goes to a field, for which a phone shows its keyboard. */
void page_take_words(bool takes_words);

bool page_has_fullscreen(void);
void page_set_fullscreen(bool fullscreen);

/* The page's own address, to free(). */
char *page_address(void);

void page_copy(const char *text);

/* To free(); NULL unless the user is pasting. */
char *page_pasted(void);

/* The files that are chosen come as dropped ones do. */
void page_choose_files(void);

typedef enum PageVideo { PAGE_VIDEO_NONE, PAGE_VIDEO_MP4, PAGE_VIDEO_WEBM } PageVideo;
PageVideo page_video_format(void);

typedef enum PageRecorder { PAGE_RECORDING, PAGE_RECORDED, PAGE_NOT_RECORDED } PageRecorder;

/* Once it is stopped and finished, the video downloads under this name. */
void page_start_recording(const char *name, int width, int height);
void page_record_frame(const uint32_t *pixels);
void page_stop_recording(void);
PageRecorder page_recorder_state(void);

#endif
