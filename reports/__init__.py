"""A result as one self-contained HTML page: `blocks` describes it, `page` renders it."""
