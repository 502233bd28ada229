import pytest

from support import cli, python_command, write

pytestmark = [pytest.mark.faults, pytest.mark.usefixtures("project")]


@pytest.mark.parametrize(
    "adapter", [["--encode", "pauses:encode"], ["--encode-cmd", python_command("pauses.py")]]
)
def test_being_stopped_and_resumed_is_no_timeout(adapter):
    write(
        "pauses.py",
        """
        import base64, os, signal, sys, time
        def encode(data):
            os.kill(os.getppid(), signal.SIGSTOP)
            time.sleep(2.5)
            os.kill(os.getppid(), signal.SIGCONT)
            time.sleep(0.1)
            return base64.b64encode(data)
        if __name__ == "__main__":
            print(encode(sys.stdin.buffer.read()).decode())
        """,
    )
    only = ["--case", "encode:00", "--form", "none"][: 4 if "--encode" in adapter else 2]
    cli("run", "--spec", "base64", *adapter, *only, "--timeout", 2, process=True, code=0)
