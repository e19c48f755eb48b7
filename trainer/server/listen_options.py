"""Where the server listens, with which certificate, and the address that students reach it at."""

import ipaddress
import socket
import ssl
from dataclasses import dataclass
from pathlib import Path
from urllib.parse import urlsplit

from trainer.common.errors import TrainerError


@dataclass(frozen=True)
class ListenOptions:
    """The options of the command `serve` that have these names."""

    host: str
    port: int
    url: str | None = None
    """Where students reach the server, if that is not where it listens."""
    cert: Path | None = None
    key: Path | None = None

    def listen(self) -> socket.socket:
        """Check the options, and open the socket."""
        if self.url:
            _check_url(self.url)
        if self.cert or self.key:
            _check_certificate(self.cert, self.key)
        family = socket.AF_INET6 if _is_ipv6(self.host) else socket.AF_INET
        try:
            listener = socket.create_server((self.host, self.port), family=family, backlog=2048)
        except OSError as error:
            raise TrainerError(
                f"Cannot listen on {self.host}, port {self.port} ({error.strerror}). "
                "Choose another with --host or --port."
            ) from error
        listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
        return listener

    def public_address(self, bound_ip: str, bound_port: int) -> str:
        """What every link starts with, given where the socket has been bound."""
        if self.url:
            return self.url.rstrip("/")
        scheme = "https" if self.cert else "http"
        host = socket.gethostname() if ipaddress.ip_address(bound_ip).is_unspecified else self.host
        if _is_ipv6(host):
            host = f"[{host}]"
        return f"{scheme}://{host}:{bound_port}"

    def is_unprotected(self, bound_ip: str) -> bool:
        """Whether links and answers would cross the network without https."""
        has_https_proxy = self.url is not None and self.url.startswith("https")
        return not (ipaddress.ip_address(bound_ip).is_loopback or self.cert or has_https_proxy)


def _is_ipv6(host: str) -> bool:
    return ":" in host


def _check_url(url: str) -> None:
    parts = urlsplit(url)
    if parts.scheme not in ("http", "https") or not parts.netloc or parts.path.strip("/") or parts.query:
        raise TrainerError("--url takes a host with no path, like https://simplex.example.edu.")


def _check_certificate(cert: Path | None, key: Path | None) -> None:
    try:
        ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER).load_cert_chain(cert or "", key)
    except OSError as error:
        raise TrainerError(f"The certificate cannot be used ({error}). Give --cert and --key, as PEM files.") from error
