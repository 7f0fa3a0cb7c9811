"""The `latewood` command, which is also `python -m latewood`."""

import signal
import sys

from ._latewood import _run_command


def main() -> int:
    # Python's own handler would hold Ctrl-C until the command had finished.
    if signal.getsignal(signal.SIGINT) is signal.default_int_handler:
        signal.signal(signal.SIGINT, signal.SIG_DFL)
    return _run_command(["latewood", *sys.argv[1:]])


if __name__ == "__main__":
    sys.exit(main())
