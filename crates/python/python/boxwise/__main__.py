"""The `tui` program. `python -m boxwise` runs it too."""

import signal
import sys

from . import _native


def main() -> int:
    # The program handles signals itself, and Python's handler would raise again after it returns.
    if signal.getsignal(signal.SIGINT) is signal.default_int_handler:
        signal.signal(signal.SIGINT, signal.SIG_DFL)
    return _native.main(["tui", *sys.argv[1:]])


if __name__ == "__main__":
    sys.exit(main())
