"""A Base45 decoder with one bad habit, as a module, a command and a stream.

HABIT names the habit. It shows on the text BB8, or with WHEN=always on every text.
Each process notes its id in the file that PIDS names, so that a test can look for survivors.
"""

import ctypes
import os
import resource
import subprocess
import sys
import time

HABIT, ALWAYS = os.environ["HABIT"], os.environ.get("WHEN") == "always"
ALPHABET = b"0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ $%*+-./:"


def note(pid):
    with open(os.environ["PIDS"], "a") as file:
        print(pid, file=file)


def second_time():
    marker = os.environ["PIDS"] + ".seen"
    seen = os.path.exists(marker)
    open(marker, "w").close()
    return seen


def endless(descriptor):
    while True:
        os.write(descriptor, b"x" * 65536)


def close_output():
    os.closerange(1, 64)
    time.sleep(600)


ACTS = {
    "segfault": lambda: ctypes.string_at(0),
    "abort": os.abort,
    "exit-0": lambda: os._exit(0),
    "hang": lambda: time.sleep(600),
    "close-output": close_output,
    "endless-output": lambda: endless(1),
    "endless-errors": lambda: endless(2),
    "error-flood": lambda: sys.stderr.write("x" * 20_000_000),
    "grandchild": lambda: note(subprocess.Popen(["sleep", "600"]).pid),
    "grandchild-and-abort": lambda: (ACTS["grandchild"](), os.abort()),
}


def decode(text):
    if text == b"BB8" or ALWAYS:
        ACTS.get(HABIT, bool)()
        if HABIT == "second-answer" and second_time():
            return b"??"
    if HABIT == "slow":
        time.sleep(0.06)
    groups = [text[start : start + 3] for start in range(0, len(text), 3)]
    values = [sum(ALPHABET.find(digit) * 45**place for place, digit in enumerate(group)) for group in groups]
    too_large = any(value >= 256 ** (len(group) - 1) for value, group in zip(values, groups, strict=True))
    if text.translate(None, ALPHABET) or len(text) % 3 == 1 or too_large:
        return None
    return b"".join(
        value.to_bytes(len(group) - 1, "big") for value, group in zip(values, groups, strict=True)
    )


def replies(number, text):
    reply = f"{number} reject" if (data := decode(text)) is None else f"{number} ok {data.hex()}"
    stray = {
        "garbage": ["debug: \x1b[31mhello", reply],
        "garbage-after": [reply, "debug"],
        "wrong-id": [f"9{reply}"],
        "repeated-id": [reply, reply],
        "not-hex": [f"{number} ok AB!"],
        "huge-value": [f"{number} ok {'00' * 3_000_000}"],
    }
    return stray.get(HABIT, [reply]) if text == b"BB8" or ALWAYS else [reply]


def serve(flush):
    print("basecheck 1", flush=flush)
    if HABIT == "never-reads":
        time.sleep(600)
    for count, line in enumerate(sys.stdin):
        if HABIT == "tires" and count == 12:
            sys.exit()
        number, _, operation, given = line.split()
        text = bytes.fromhex(given.strip("-"))
        for reply in replies(number, text) if operation == "decode" else [f"{number} skip"]:
            print(reply, flush=flush)
    if HABIT == "lingers":
        time.sleep(600)


resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
note(os.getpid())
if HABIT == "hang-at-start":
    time.sleep(600)
if __name__ == "__main__":
    if sys.argv[1] != "command":
        serve(flush=sys.argv[1] == "stream")
    elif HABIT == "never-reads":
        time.sleep(600)
    elif (data := decode(sys.stdin.buffer.read())) is None:
        sys.exit(1)
    else:
        sys.stdout.buffer.write(data)
