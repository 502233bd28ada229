"""The pytest tests behind `conformance_tests`. Only these modules and the plugin import pytest."""
