"""From files to exercises, with errors that know their line."""
