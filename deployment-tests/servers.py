"""What the tests' servers share: the programs that .ci/run has installed, and the loopback address."""

import contextlib
import socket

import psutil

from processes import Running
from product import CHECKOUT

PROGRAMS = CHECKOUT / ".venv/servers/bin"
LOOPBACK = "127.0.0.1"


def free_ports(count: int) -> list[int]:
    with contextlib.ExitStack() as held:
        return [held.enter_context(socket.create_server((LOOPBACK, 0))).getsockname()[1] for _ in range(count)]


def listening_ports(running: Running) -> list[int]:
    """Fails if the program listens on any address but loopback."""
    sockets = psutil.Process(running.process.pid).net_connections()
    addresses = [each.laddr for each in sockets if each.status == psutil.CONN_LISTEN]
    assert {address.ip for address in addresses} <= {LOOPBACK, f"::ffff:{LOOPBACK}", "::1"}
    return [address.port for address in addresses]
