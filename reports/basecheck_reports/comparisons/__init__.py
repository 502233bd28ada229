"""The record of `compare`, and its reports."""
