"""Mathematics as people type it. One reader for packs and for answers."""
