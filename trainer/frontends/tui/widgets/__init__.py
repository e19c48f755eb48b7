"""The parts that screens are laid out from. They draw what they are given, and call no backend."""
