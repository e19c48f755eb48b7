"""Takes the README's picture from the real app: `make picture`."""

import asyncio
import re
from pathlib import Path
from tempfile import TemporaryDirectory

from trainer.packs.catalog import open_pack
from trainer.progress.store import Store
from trainer.tui.app import TrainerApp


async def picture(home: Path) -> str:
    pack = open_pack("first-pivots")
    app = TrainerApp(Store(home), pack, pack.exercise("corner"))
    async with app.run_test(size=(80, 24)) as pilot:
        await pilot.pause()
        await pilot.press("right", "right", "enter", "up", "enter")
        await pilot.pause()
        # Without its web fonts, the picture fetches nothing.
        return re.sub(r"@font-face \{.*?\}", "", app.export_screenshot(), flags=re.DOTALL)


if __name__ == "__main__":
    with TemporaryDirectory() as home:
        Path(__file__).with_suffix(".svg").write_text(asyncio.run(picture(Path(home))), "utf-8")
