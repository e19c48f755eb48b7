"""What several commands share."""

from typing import TYPE_CHECKING

import click

from trainer.cli.streams import warn

if TYPE_CHECKING:
    from trainer.progress.store import Store

json_option = click.option("--json", "as_json", is_flag=True, help="Print JSON Lines, for scripts.")


def open_store() -> "Store":
    from trainer.progress.store import Store

    store = Store()
    click.get_current_context().call_on_close(store.database.close)
    if store.database.notice:
        warn(store.database.notice)
    return store
