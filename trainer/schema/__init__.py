"""The keys of a YAML file, declared as data and read with errors that know their line."""
