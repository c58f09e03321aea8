#pragma once

/// Marks a header that is kept only for programs written against an earlier release. The mark is a note and
/// no warning, so that such programs still build with -Werror. Define CDADS_QUIET_DEPRECATIONS to hide it.
#ifdef CDADS_QUIET_DEPRECATIONS
#define CDADS_DEPRECATED_HEADER(advice)
#else
#define CDADS_PRAGMA(text) _Pragma(#text)
#define CDADS_DEPRECATED_HEADER(advice) CDADS_PRAGMA(message("this header is deprecated; " advice))
#endif
