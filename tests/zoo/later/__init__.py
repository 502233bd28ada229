"""Codecs for RFC 4648, its profiles and Ascii85, written without sight of the vectors."""
