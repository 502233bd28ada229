"""Model-written faulty and sound codecs, made without sight of the conformance suite."""
