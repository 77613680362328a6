/* The forms that results are printed in. */
#ifndef FORMAT_FORMAT_H
#define FORMAT_FORMAT_H

typedef enum { FORMAT_TEXT, FORMAT_JSON, FORMAT_CSV } output_format;

#endif
