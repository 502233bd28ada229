"""The script that starts the worker. It is short, since Python compiles a script afresh on every start.

Its arguments are OPERATION=TARGET for each function, and perhaps rejects-with=NAME,NAME.
"""

import os
import sys

if __name__ == "__main__":
    own_folder = os.path.dirname(os.path.realpath(__file__))
    sys.path.insert(0, own_folder)
    worker = __import__("worker")
    del sys.modules["worker"]  # the library may have a module of that name
    sys.path[:] = [os.getcwd(), *(each for each in sys.path if os.path.realpath(each) != own_folder)]
    targets = dict(each.split("=", 1) for each in sys.argv[1:])
    del sys.argv[1:]
    names = targets.pop("rejects-with", None)
    worker.serve_targets(targets, None if names is None else names.split(","))
