"""Faults that depend on earlier calls."""

import pytest

from support import only_spec, printed_command, results_of, write

pytestmark = [pytest.mark.usefixtures("project"), pytest.mark.short_vectors]


@pytest.mark.parametrize("immune", [b"", b"FGW"], ids=["always", "not-in-the-next-vector"])
def test_state_left_by_bad_input_is_caught_and_the_command_reproduces_it(immune):
    write(
        "leaky.py",
        f"""
        import base45

        spoilt = False

        def decode(text):
            global spoilt
            was, spoilt = spoilt, text == b"GGW"
            return base45.b45decode(bytes(text)) + b"!" * (was and text != {immune})
        """,
    )
    findings = only_spec(results_of("run", "--spec", "base45", "--decode", "leaky:decode", code=1)).findings
    for finding in findings:
        assert "after base45/decode/" in finding.example.actual.message
        assert printed_command(finding.example.reproduce).returncode == 1


@pytest.mark.parametrize(
    "fault",
    [
        "state['calls'] = state.get('calls', 0) + 1; text += b'0' * (state['calls'] > 300)",
        "text = state.setdefault(data.lstrip(bytes(1)), text)",
    ],
    ids=["counter", "cache"],
)
def test_state_from_long_ago_is_named_and_the_command_reproduces_it(fault):
    lines = [
        "import base45",
        "state = {}",
        "def encode(data):",
        " text = base45.b45encode(data)",
        f" {fault}",
    ]
    write("leaky.py", "\n".join([*lines, " return text"]))
    findings = only_spec(results_of("run", "--spec", "base45", "--encode", "leaky:encode", code=1)).findings
    for finding in findings:
        assert "in a new process, it is right" in finding.example.actual.message
        assert printed_command(finding.example.reproduce).returncode == 1
