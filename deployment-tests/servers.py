"""What the tests' servers share: the programs that .ci/run has installed, and the loopback address."""

import contextlib
import random
import socket
from itertools import islice

import psutil

from processes import Running
from product import CHECKOUT

PROGRAMS = CHECKOUT / ".venv/servers/bin"
LOOPBACK = "127.0.0.1"
# Below those that the system hands out, so that no other test's connection takes one before its server starts.
PORTS = range(20_000, 32_000)


def free_ports(count: int) -> list[int]:
    return list(islice(filter(is_free, random.sample(PORTS, 100)), count))


def is_free(port: int) -> bool:
    with contextlib.suppress(OSError), socket.create_server((LOOPBACK, port)):
        return True
    return False


def listening_ports(running: Running) -> list[int]:
    """Fails if the program listens on any address but loopback."""
    sockets = psutil.Process(running.process.pid).net_connections()
    addresses = [each.laddr for each in sockets if each.status == psutil.CONN_LISTEN]
    assert {address.ip for address in addresses} <= {LOOPBACK, f"::ffff:{LOOPBACK}", "::1"}
    return [address.port for address in addresses]
